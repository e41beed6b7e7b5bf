using System.Reflection;
using Xunit;

namespace Untruncate.Mutation;

/// <summary>Stryker has no command that only compiles its mutants, so its one "test" takes a copy of them.</summary>
public static class Capture
{
    /// <summary>Does nothing in Stryker's first run, which is on the original code.</summary>
    [Fact]
    public static void TheMutatedAssembly()
    {
        var copy = Environment.GetEnvironmentVariable("UNTRUNCATE_CAPTURE")!;
        var library = Assembly.Load(Path.GetFileNameWithoutExtension(copy));
        if (library.GetTypes().SingleOrDefault(type => type.Name == "MutantControl") is { } control)
        {
            File.Copy(library.Location, copy, overwrite: true);

            // If no mutant at all were reached, Stryker would distrust its record and run this for each of them.
            control.GetMethod("IsActive")!.Invoke(null, [0]);
        }
    }
}
