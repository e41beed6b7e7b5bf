using System.Text;
using Untruncate.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var codePage = OperatingSystem.IsWindows() ? new StandardOutput.CodePage(utf8) : null;

// Neither writer is disposed: that would flush it once more, where a failure could no longer be reported.
var output = new StreamWriter(StandardOutput.Open(), utf8, 1 << 16) { NewLine = "\n" };
var error = new StreamWriter(Console.OpenStandardError(), utf8) { NewLine = "\n", AutoFlush = true };
try
{
    var terminal = new Terminal(Console.OpenStandardInput(), output, error, !Console.IsErrorRedirected)
    {
        HasLostReader = StandardOutput.HasLostReader,
    };
    var status = App.Run(args, terminal);
    output.Flush();
    return status;
}
catch (IOException)
{
    // The command has failed and said so, or standard error itself cannot be written.
    return (int)ExitStatus.InvalidInput;
}
