/** The lines of a table, without their indents and without the blank ones. */
export const lines = (table) => table.trim().split(/\s*\n\s*/);
