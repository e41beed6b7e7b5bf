using System.Diagnostics;

namespace Untruncate.Mutation;

internal static class Shell
{
    /// <summary>Runs a program in a folder of the repository, and returns the lines of its output.</summary>
    public static string[] Run(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Path.Combine(Layout.Root, folder),
            RedirectStandardOutput = true,
        })!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            : throw new InvalidOperationException($"{program} {arguments[0]} failed.\n{output}".TrimEnd());
    }
}
