// Writes the declarations that the library's entries reach, and no others, to dist/types.
import { rmSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import ts from 'typescript';

const ENTRIES = ['src/index.ts', 'src/index.browser.ts'];
const SPECIFIER = /(?<=\bfrom ['"]|\bimport\(['"])[^'"]+/g;

const { config } = ts.readConfigFile('tsconfig.library.json', ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const program = ts.createProgram(fileNames, options);
const reached = new Set(ENTRIES.map((entry) => program.getSourceFile(entry)));

/** Node's resolution needs a file's whole name, which a bundler's also accepts. */
function wholeName(specifier, { fileName }) {
  if (!specifier.startsWith('.'))
    throw new Error(`${fileName}: the library's types would need ${specifier}, which users lack.`);
  const { resolvedModule } = ts.resolveModuleName(specifier, fileName, options, ts.sys);
  reached.add(program.getSourceFile(resolvedModule.resolvedFileName));
  const path = relative(dirname(fileName), resolvedModule.resolvedFileName).replaceAll('\\', '/');
  return `${path.startsWith('.') ? '' : './'}${path.replace(/\.ts$/, '.js')}`;
}

/** An analysis's index also names its jobs, which users cannot reach and which draw in much else. */
const withoutJobs = () => (file) => {
  const isJob = (statement) =>
    ts.isVariableStatement(statement)
      ? /Job$/.test(statement.declarationList.declarations[0].name.text)
      : statement.importClause?.namedBindings?.kind === ts.SyntaxKind.NamespaceImport;
  if (!/analyses\/\w+\/index\.ts$/.test(file.fileName)) return file;
  return ts.factory.updateSourceFile(
    file,
    file.statements.filter((each) => !isJob(each)),
    true,
  );
};

rmSync(options.outDir, { recursive: true, force: true });
for (const source of reached) {
  const write = (path, text) =>
    ts.sys.writeFile(
      path,
      text.replace(SPECIFIER, (specifier) => wholeName(specifier, source)),
    );
  const transformers = { afterDeclarations: [withoutJobs] };
  const { diagnostics } = program.emit(source, write, undefined, true, transformers);
  if (diagnostics.length > 0)
    throw new Error(
      `${source.fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n')}`,
    );
}
