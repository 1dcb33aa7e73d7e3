export interface Block {
  language: string;
  /** From ```yaml title=FILE */
  title?: string;
  /** The line of its opening fence. */
  line: number;
  text: string;
}

const FENCED = /^( *)(`{3,})(\w*)(.*)\n([\s\S]*?)^ *\2 *$/gm;

export function blocksOf(page: string): Block[] {
  return Array.from(page.matchAll(FENCED), ({ 1: indent, 3: language, 4: info, 5: body, index }) => ({
    language,
    title: /title="?([^\s"]+)/.exec(info)?.[1],
    line: page.slice(0, index).split('\n').length,
    text: body.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}

export function linksOf(page: string): string[] {
  const prose = page.replace(FENCED, '').replace(/`[^`\n]*`/g, '');
  return Array.from(
    prose.matchAll(/\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)/gm),
    ([, inline, named]) => inline ?? named,
  );
}

/** As GitHub makes them from headings. */
export function anchorsOf(page: string): string[] {
  const slugs = Array.from(page.replace(FENCED, '').matchAll(/^#+ +(.+)/gm), ([, heading]) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

const SHELL_TOKEN =
  /#.*|\d?(?:>>?|<<?)&? *[^\s|;&()]+|(?:'[^']*'|"(?:\\.|[^"\\])*"|\$\([^)]*\)|\\.|[^\s'"|&;()<>])+|[|&;()\n]/g;

/** The simple commands of a script, as words, without their prompts, variables, redirections and comments. */
export function commandsOf(script: string): string[][] {
  const commands: string[][] = [[]];
  for (const [token] of script.replaceAll('\\\n', ' ').matchAll(SHELL_TOKEN)) {
    const words = commands.at(-1) as string[];
    if (/^[|&;()\n]$/.test(token)) commands.push([]);
    else if (/^(#|\d?[<>])/.test(token) || (words.length === 0 && /^(\$$|\w+=)/.test(token))) continue;
    else words.push(token.replace(/^(['"])(.*)\1$/s, '$2'));
  }
  return commands.filter((words) => words.length > 0);
}
