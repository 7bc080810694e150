import * as z from 'zod/mini';

const description = z.optional(z.string());
const optionalBoolean = z.optional(z.boolean());

export const pluginCompletionsSchema = z.array(z.union([z.string(), z.object({ value: z.string(), description })]));

/** One declaration of a plugin. The plugin's function stays in the page, and is called by the name in `handler`. */
export const pluginDeclarationSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('command'),
    name: z.string(),
    description,
    count: optionalBoolean,
    bang: optionalBoolean,
    /** The completions, or the name of the handler that returns them. */
    complete: z.optional(z.union([z.string(), pluginCompletionsSchema])),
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

export type PluginDeclaration = z.output<typeof pluginDeclarationSchema>;

/** The result of loading each plugin, by name. A plugin that threw keeps what it had declared before the error. */
export const loadedPluginsSchema = z.record(
  z.string(),
  z.object({ declarations: z.array(pluginDeclarationSchema), error: z.optional(z.string()) }),
);

export type LoadedPlugins = z.output<typeof loadedPluginsSchema>;
