import './parts/parts.css';

export { JobFlow } from './flow/JobFlow';
export { MappingPanel } from './mapping/MappingPanel';
export { PropertiesPanel } from './properties/PropertiesPanel';
export { TablePanel } from './table/TablePanel';
export { TypesPanel } from './types/TypesPanel';
