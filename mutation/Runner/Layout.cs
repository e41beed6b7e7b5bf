using System.Text.RegularExpressions;

namespace Untruncate.Mutation;

/// <summary>Where things are in the repository.</summary>
internal static class Layout
{
    public static readonly string[] Libraries = ["Exact", "Core"];

    public static readonly string[] TestProjects = ["Regression", "Properties"];

    public static string Root { get; } = RootAbove(AppContext.BaseDirectory);

    public static string Output { get; } = Path.Combine(Root, "artifacts", "mutation");

    public static string Host { get; } = Path.Combine(Root, "mutation", "Host", "bin", "Debug", "net10.0", "Host.dll");

    public static string Binaries(string project) => Path.Combine(Root, "tests", project, "bin", "Debug", "net10.0");

    /// <summary>The tests that run are those in the folders named for the libraries, one class to a file.</summary>
    public static IEnumerable<string> TestClasses(string project) => Libraries
        .SelectMany(library => Directory.GetFiles(Path.Combine(Root, "tests", project, library)))
        .Where(file => Regex.IsMatch(File.ReadAllText(file), @"\[<?(Fact|Theory|Property)"))
        .Select(file => Path.GetFileNameWithoutExtension(file));

    private static string RootAbove(string folder) => File.Exists(Path.Combine(folder, "Verification.sln"))
        ? folder
        : RootAbove(Path.GetDirectoryName(folder) ?? throw new DirectoryNotFoundException("Not in the repository."));
}
