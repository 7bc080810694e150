import * as z from 'zod/mini';

const description = z.optional(z.string());
const switched = z.optional(z.boolean());

export const completions = z.array(z.union([z.string(), z.object({ value: z.string(), description })]));

/** One thing that a plugin has declared. Its function stays in the page, and is called by the name in `handler`. */
export const declaration = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('command'),
    name: z.string(),
    description,
    count: switched,
    bang: switched,
    /** The choices, or the handler that gives them. */
    complete: z.optional(z.union([z.string(), completions])),
    handler: z.string(),
  }),
  z.object({
    kind: z.literal('map'),
    name: z.string(),
    description,
    modes: z.array(z.string()),
    to: z.union([z.object({ ex: z.string() }), z.object({ handler: z.string() })]),
  }),
  z.object({
    kind: z.literal('option'),
    name: z.string(),
    description,
    default: z.union([z.boolean(), z.int(), z.string(), z.array(z.string())]),
    values: z.optional(z.array(z.string())),
  }),
  z.object({ kind: z.literal('hintAction'), name: z.string(), description, handler: z.string() }),
  z.object({ kind: z.literal('on'), name: z.string(), pattern: z.string(), handler: z.string() }),
  z.object({ kind: z.literal('help'), name: z.string(), text: z.string() }),
]);

export type Declaration = z.output<typeof declaration>;

/** What came of loading each plugin, by name. One that threw keeps what it had declared by then. */
export const loadedPlugins = z.record(
  z.string(),
  z.object({ declarations: z.array(declaration), error: z.optional(z.string()) }),
);

export type LoadedPlugins = z.output<typeof loadedPlugins>;
