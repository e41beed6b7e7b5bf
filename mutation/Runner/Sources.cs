using System.Security.Cryptography;
using System.Text;

namespace Untruncate.Mutation;

/// <summary>The files to mutate, by their paths from the root, and what their results depend on.</summary>
internal static class Sources
{
    private static readonly string[] Mutated = [.. Layout.Libraries.Select(library => $"src/{library}")];

    public static string Library(string file) => file.Split('/')[1];

    public static string Folder(string file) => file["src/".Length..file.LastIndexOf('/')];

    public static string[] Choose(string[] paths, string? since)
    {
        var files = Files(Mutated).Where(file => Path.GetExtension(file) == ".cs").ToArray();
        var chosen = paths.Length == 0 ? files : paths.SelectMany(path => Files(path).Intersect(files).DefaultIfEmpty()
            .Select(file => file ?? throw new InvalidOperationException($"{path} holds no source of Core or Exact.")));
        return [.. since is null ? chosen.Distinct() : chosen.Intersect(Changed(since))];
    }

    /// <summary>A hash of the libraries, the tests that run, the way they are run, and the seed.</summary>
    public static string Key()
    {
        string[] inputs =
        [
            .. Mutated, .. Layout.Libraries.Select(library => $"tests/*/{library}/*"), "tests/*/Support/*",
            "tests/Regression/Reference", "mutation/Host", "mutation/stryker-config.json", ".config", "*.props",
        ];
        var texts = Files(inputs).Select(file => $"{file}\n{File.ReadAllText(Path.Combine(Layout.Root, file))}")
            .Append(Environment.GetEnvironmentVariable("UNTRUNCATE_SEED"));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\0', texts))))[..16];
    }

    private static IEnumerable<string> Changed(string since) =>
        Shell.Run(".", "git", "diff", "--name-only", "--end-of-options", since, "--")
            .Concat(Shell.Run(".", "git", "ls-files", "--others", "--exclude-standard"));

    private static IEnumerable<string> Files(params string[] patterns) => Shell
        .Run(".", "git", ["ls-files", "--cached", "--others", "--exclude-standard", "--", .. patterns])
        .Where(file => File.Exists(Path.Combine(Layout.Root, file)))
        .Order(StringComparer.Ordinal);
}
