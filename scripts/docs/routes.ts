import { ROUTES } from '../../app/server/routes/all.js';
import { openApiDocument } from '../../app/server/routes/openapi.js';
import { fieldsOf, type Schema } from './fields.js';
import { code, table } from './markdown.js';

type Content = Record<string, { readonly schema: Schema }>;

interface Operation {
  readonly summary: string;
  readonly security?: readonly unknown[];
  readonly parameters: readonly { readonly name: string; readonly in: string; readonly required: boolean }[];
  readonly requestBody?: { readonly content: Content };
  readonly responses: Record<string, { readonly content?: Content }>;
}

/** An answer with more fields than this is left to the OpenAPI document. */
const MOST_FIELDS = 8;
const MEDIA: Readonly<Record<string, string>> = {
  'application/json': 'JSON',
  'application/yaml': 'YAML',
  'multipart/form-data': 'form',
  '*/*': 'any bytes',
};

const ONE_CALCULATOR = ['`POST /api/calculators/{name}`', 'Run a [calculator](calculators.md)', 'JSON; YAML'];

const listed = (fields: readonly { readonly name: string }[]): string => fields.map(({ name }) => name).join(', ');

const described = (content: Content = {}): string[] =>
  Object.entries(content).map(([type, { schema }]) => {
    const [media, fields] = [MEDIA[type] ?? type, fieldsOf(schema)];
    return fields.length > 0 && fields.length <= MOST_FIELDS ? `${media} ${code(`{ ${listed(fields)} }`)}` : media;
  });

function routeRow(route: string, { summary, security, parameters, requestBody, responses }: Operation): string[] {
  const query = parameters.filter((parameter) => parameter.in === 'query');
  const [[status, { content }]] = Object.entries(responses);
  return [
    code(route),
    security ? `${summary}; *open*` : summary,
    [...(query.length > 0 ? [`query ${code(listed(query))}`] : []), ...described(requestBody?.content)].join('; '),
    `${status} ${described(content).join('; ')}`.trim(),
  ];
}

export function routeList(): string {
  const isCalculator = (path: string): boolean => path.startsWith('/api/calculators/');
  // One calculator stands for all.
  const sample = ROUTES.find(({ path }) => isCalculator(path));
  const routes = ROUTES.filter((route) => route === sample || !isCalculator(route.path));
  const { paths } = openApiDocument(routes) as { paths: Record<string, Record<string, Operation>> };
  const rows = Object.entries(paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, operation]) => {
      const row = routeRow(`${method.toUpperCase()} ${path}`, operation);
      return isCalculator(path) ? [...ONE_CALCULATOR, row[3]] : row;
    }),
  );
  return table(['Route', 'Does', 'Takes', 'Answers'], rows);
}
