import type { ColumnRole, MarketOptions, ReadTable, TablePreview } from '@second-price/formats';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Field } from '../controls/field.js';

interface ReadingFormProps {
  table?: TablePreview & Partial<ReadTable>;
  options: MarketOptions;
  formats: readonly string[];
  onRead: (options: MarketOptions) => void;
  /** More buttons. */
  children?: ComponentChildren;
}

type Columns = Record<ColumnRole, string>;

const roles = ['good', 'bidder', 'amount'] as const;
const labels = { good: 'Goods column', bidder: 'Bidders column', amount: 'Amounts column' };
const NO_AMOUNTS = 'none';

/** The CLI's reading flags as a form, with a preview of the table where there is one. */
export function ReadingForm({
  table,
  options,
  formats,
  onRead,
  children,
}: ReadingFormProps): VNode {
  const [columns, setColumns] = useState(() => knownColumns(table, options));

  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onRead(optionsOf(new FormData(event.currentTarget), columns));
      }}
    >
      {table && <Preview table={table} columns={columns} />}
      {table && (
        <div class="fields">
          {roles.map((role) => (
            <Field key={role} label={labels[role]} flag={role}>
              {(id) => (
                <select
                  id={id}
                  value={columns[role]}
                  onChange={(event) => {
                    setColumns({ ...columns, [role]: event.currentTarget.value });
                  }}
                >
                  <option value="">{role === 'amount' ? 'Detect' : 'Choose…'}</option>
                  {role === 'amount' && (
                    <option value={NO_AMOUNTS}>None: every row is a bid</option>
                  )}
                  {table.columns.map((header, at) => (
                    <option key={at} value={at + 1}>
                      {titleOf(header, at)}
                    </option>
                  ))}
                </select>
              )}
            </Field>
          ))}
        </div>
      )}
      <MoreOptions options={options} formats={formats} />
      <div class="row">
        <button class="button primary">{table ? 'Use these columns' : 'Read again'}</button>
        {children}
      </div>
    </form>
  );
}

/** The columns that were read or asked for, or else those with no rival. */
function knownColumns(table: ReadingFormProps['table'], options: MarketOptions): Columns {
  const known = (role: ColumnRole): string => {
    const candidates = table?.candidates[role] ?? [];
    const column = options[role] ?? table?.[role] ?? (candidates.length === 1 ? candidates[0] : '');
    return column === false ? NO_AMOUNTS : String(column);
  };
  return { good: known('good'), bidder: known('bidder'), amount: known('amount') };
}

function optionsOf(form: FormData, columns: Columns): MarketOptions {
  const text = (name: string): string | undefined => {
    const value = form.get(name);
    return (typeof value === 'string' && value.trim()) || undefined;
  };
  const number = (value: string | undefined): number | undefined =>
    value ? Number(value) : undefined;
  return {
    good: number(columns.good),
    bidder: number(columns.bidder),
    amount: columns.amount === NO_AMOUNTS ? false : number(columns.amount),
    where: text('where')
      ?.split('\n')
      .filter((line) => line.trim()),
    format: text('format'),
    sheet: text('sheet'),
    encoding: text('encoding'),
    top: number(text('top')),
    auxiliary: form.has('auxiliary'),
  };
}

function titleOf(header: string, at: number): string {
  return header.trim() || `Column ${at + 1}`;
}

function Preview({ table, columns }: { table: TablePreview; columns: Columns }): VNode {
  const roleAt = (at: number): ColumnRole | undefined =>
    roles.find((role) => columns[role] === String(at + 1));
  return (
    <div class="scroller" role="group" aria-label="The first rows" tabIndex={0}>
      <table class="preview">
        <thead>
          <tr>
            {table.columns.map((header, at) => (
              <th key={at} class={roleAt(at) && 'chosen'}>
                <span class="eyebrow">{roleAt(at)}</span> {titleOf(header, at)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.preview.map((cells, row) => (
            <tr key={row}>
              {table.columns.map((_, at) => (
                <td key={at} class={roleAt(at) && 'chosen'}>
                  {cells[at]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function MoreOptions({ options, formats }: Pick<ReadingFormProps, 'options' | 'formats'>): VNode {
  return (
    <details>
      <summary>More ways to read it</summary>
      <div class="fields">
        <Field label="Only rows where" flag="where">
          {(id) => (
            <textarea
              id={id}
              name="where"
              rows={1}
              placeholder="bid=yes (one a line)"
              defaultValue={options.where?.join('\n')}
            />
          )}
        </Field>
        <Field label="Format" flag="format">
          {(id) => (
            <select id={id} name="format">
              <option value="">Detect</option>
              {formats.map((format) => (
                <option key={format} selected={format === options.format}>
                  {format}
                </option>
              ))}
            </select>
          )}
        </Field>
        <Field label="Encoding" flag="encoding">
          {(id) => (
            <input id={id} name="encoding" placeholder="Detect" defaultValue={options.encoding} />
          )}
        </Field>
        <Field label="Sheet" flag="sheet">
          {(id) => (
            <input
              id={id}
              name="sheet"
              placeholder="Name or number"
              defaultValue={options.sheet?.toString()}
            />
          )}
        </Field>
        <Field label="PrefLib ranks" flag="top">
          {(id) => (
            <input
              id={id}
              name="top"
              type="number"
              min={1}
              defaultValue={options.top?.toString()}
            />
          )}
        </Field>
        <label class="tick">
          <input type="checkbox" name="auxiliary" defaultChecked={options.auxiliary} />
          <span>
            A graph whose edges are the bidders <code>--auxiliary</code>
          </span>
        </label>
      </div>
    </details>
  );
}
