import { listTables } from '../../store/tables';
import { method, nothing } from './method';

export const tablesApi = {
  listTables: method(nothing, ({ store }) => listTables(store)),
};
