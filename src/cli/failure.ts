/** The call is wrong, or a file cannot be read or written. The message is for the user, and the exit status is 2. */
export class Failure extends Error {}
