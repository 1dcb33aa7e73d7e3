import { type Attributes, h } from '../dom.js';

interface TraceForm {
  readonly element: HTMLFormElement;
  readonly method: HTMLInputElement;
  readonly url: HTMLInputElement;
  /** The request as the edge's `explain` takes it, which is also what checks it. */
  scenario(): unknown;
}

const HEADER_LINE = /^([^:\s]+):(.*)$/;
const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const PLAIN = { spellcheck: 'false', autocomplete: 'off', autocapitalize: 'off' };

function linesOf({ value }: HTMLTextAreaElement): string[] {
  return value.split('\n').flatMap((line) => line.trim() || []);
}

function headersIn(box: HTMLTextAreaElement): Record<string, string[]> {
  const headers = new Map<string, string[]>();
  for (const line of linesOf(box)) {
    const [, name = '', value = ''] = HEADER_LINE.exec(line) ?? [];
    headers.set(name, [...(headers.get(name) ?? []), value.trim()]);
  }
  return Object.fromEntries(headers);
}

function headerBox(placeholder: string): HTMLTextAreaElement {
  const box = h('textarea', { ...PLAIN, rows: 4, placeholder });
  box.addEventListener('input', () => {
    const wrong = linesOf(box).find((line) => !HEADER_LINE.test(line));
    box.setCustomValidity(wrong ? `“${wrong}” is not a header. Write each as Name: value.` : '');
  });
  return box;
}

function input(attributes: Attributes): HTMLInputElement {
  return h('input', { ...PLAIN, ...attributes });
}

function field(label: string, control: HTMLElement, style?: string): HTMLElement {
  return h('label', { class: style }, h('span', {}, label), control);
}

export function traceForm(): TraceForm {
  const method = input({ list: 'methods', placeholder: 'GET' });
  const url = input({ required: true, inputmode: 'url', placeholder: 'https://shop.example.com/jacket.jpg' });
  const headers = headerBox('Cookie: plan=pro');
  const ip = input({ placeholder: '203.0.113.1' });
  const country = input({ placeholder: 'auto', maxlength: 2 });
  const status = input({ type: 'number', min: 200, max: 599, placeholder: '200' });
  const originHeaders = headerBox('Cache-Control: max-age=60');
  const element = h(
    'form',
    { class: 'tracer' },
    h(
      'fieldset',
      {},
      h('legend', {}, 'The client asks'),
      field('URL', url),
      field('Method', method, 'third'),
      field('Address', ip, 'third wider'),
      field('Country', country, 'third'),
      field('Headers', headers),
    ),
    h(
      'fieldset',
      {},
      h('legend', {}, 'The origin would answer'),
      field('Status', status, 'third'),
      field('Response headers', originHeaders),
    ),
    h('button', { class: 'primary' }, 'Trace'),
    h(
      'datalist',
      { id: 'methods' },
      METHODS.map((value) => h('option', { value })),
    ),
  );
  const given = ({ value }: HTMLInputElement): string | undefined => value.trim() || undefined;
  const scenario = (): unknown => ({
    url: given(url),
    method: given(method)?.toUpperCase(),
    headers: headersIn(headers),
    ip: given(ip),
    location: given(country) && { country: given(country)?.toUpperCase() },
    origin: { status: status.valueAsNumber || undefined, headers: headersIn(originHeaders) },
  });
  return { element, method, url, scenario };
}
