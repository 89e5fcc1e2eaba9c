import { parquetMetadata, parquetReadObjects } from 'hyparquet';
import { compressors } from 'hyparquet-compressors';
import { InputError } from '../../../../src/model/input-error.js';
import { IN_PARTS, requireSize, requireWithin } from '../../../../src/model/limits.js';
import type { Bundle, SpeckleObject } from '../../version.js';

export type Row = SpeckleObject;

const REQUIRED = ['eav.objects', 'eav.paths', 'eav.eav', 'envelope.nodes', 'envelope.relations'] as const;
const OPTIONAL = ['eav.type_eav', 'eav.object_type', 'geometries'] as const;

export type Tables = Readonly<Record<(typeof REQUIRED | typeof OPTIONAL)[number], readonly Row[]>>;

/** The version's id, the table, and the number of a shard. */
const FILE_NAME = new RegExp(`^(?:(.*)\\.)?(${[...REQUIRED, ...OPTIONAL].join('|')})(?:\\.\\d+)?\\.parquet$`, 'i');

const damaged = (place: string): InputError =>
  new InputError(`${place} is cut short or is not a Parquet file, so nothing was analysed. Download it again.`);

/** As its footer states them. A few bytes can stand for a thousand million equal rows. */
function sizeOf(bytes: Uint8Array, place: string): { rows: number; bytes: number } {
  try {
    const groups = parquetMetadata(new Uint8Array(bytes).buffer).row_groups;
    const columns = groups.flatMap((group) => group.columns);
    return {
      rows: groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0),
      bytes: columns.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_uncompressed_size ?? 0), 0),
    };
  } catch {
    throw damaged(place);
  }
}

async function rowsOf(bytes: Uint8Array, place: string, utf8: boolean): Promise<Row[]> {
  const file = {
    byteLength: bytes.length,
    slice: (start: number, end?: number) => Uint8Array.from(bytes.subarray(start, end)).buffer,
  };
  try {
    const rows = await parquetReadObjects({ file, compressors, utf8 });
    for (const row of rows) for (const key in row) if (typeof row[key] === 'bigint') row[key] = Number(row[key]);
    return rows;
  } catch {
    throw damaged(place);
  }
}

/** The tables that a building is read from. Other files are passed over. */
export async function readTables({ files }: Bundle, name: string): Promise<Tables> {
  const known = [...files].flatMap(([file, bytes]) => {
    const [, version = '', table] = FILE_NAME.exec(file) ?? [];
    return table ? { file, bytes, version, table: table.toLowerCase() } : [];
  });
  const versions = new Set(known.map(({ version }) => version));
  if (versions.size > 1) {
    throw new InputError(
      `${name}: it holds the files of several versions: ${[...versions].join(', ')}. Give each a folder of its own.`,
    );
  }
  // Either table of types is of no use without the other, and the elements would lose their properties unnoticed.
  const types = OPTIONAL.slice(0, 2);
  const has = (wanted: string): boolean => known.some(({ table }) => table === wanted);
  const absent = [...REQUIRED, ...(types.some(has) ? types : [])].find((table) => !has(table));
  if (absent) {
    throw new InputError(
      `${name}: the bundle lacks its file *.${absent}.parquet, so nothing was analysed. Download all of its files.`,
    );
  }
  const sizes = known.map(({ file, bytes }) => sizeOf(bytes, `${name}: ${file}`));
  const total = (key: 'rows' | 'bytes'): number => sizes.reduce((sum, size) => sum + size[key], 0);
  requireSize('version', total('bytes'), name);
  requireWithin('rows', total('rows'), `${name}: the bundle has`, IN_PARTS);
  const tables: Record<string, Row[]> = Object.fromEntries([...REQUIRED, ...OPTIONAL].map((table) => [table, []]));
  for (const { file, bytes, table } of known) {
    tables[table] = tables[table].concat(await rowsOf(bytes, `${name}: ${file}`, table !== 'geometries'));
  }
  return tables as unknown as Tables;
}
