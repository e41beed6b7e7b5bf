using System.CommandLine;

namespace Untruncate.Cli;

internal static partial class App
{
    static partial void AddConjecture(RootCommand root, Terminal terminal) =>
        root.Add(ConjectureCommand.Create(terminal));
}
