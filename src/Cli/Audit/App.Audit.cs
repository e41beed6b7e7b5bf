using System.CommandLine;

namespace Untruncate.Cli;

internal static partial class App
{
    static partial void AddAudit(RootCommand root, Terminal terminal) => root.Add(new AuditCommand(terminal).Create());
}
