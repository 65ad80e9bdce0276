export { mysqlSchema } from './mysql';
export { hologresSchema, postgresSchema } from './postgres';
