using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text.RegularExpressions;
using Xunit.Sdk;

namespace Untruncate.Mutation;

/// <summary>One load of the mutated library and of all that calls it, with static fields of its own.</summary>
internal sealed class Sandbox : AssemblyLoadContext
{
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Suite suite;
    private readonly (string Name, byte[] Image) mutated;
    private readonly Dictionary<string, Type> classes;
    private readonly Dictionary<string, Dictionary<string, IXunitTestCase>> cases = [];
    private readonly Type[] libraryTypes;
    private readonly FieldInfo[] caches;
    private readonly string pattern;

    public Sandbox(Suite suite, string library, byte[] image, string pattern)
    {
        (this.suite, mutated, this.pattern) = (suite, (library, image), pattern);
        string[] libraries = suite == Suite.Claims ? [.. Layout.Libraries, "Claims"] : Layout.Libraries;
        libraryTypes = [.. libraries.SelectMany(name => Named($"Untruncate.{name}").GetTypes())
            .Where(type => !type.ContainsGenericParameters)];
        caches = [.. libraryTypes.SelectMany(type => type.GetFields(Statics)).Where(IsCache)];
        classes = (suite == Suite.Claims ? [] : Layout.TestProjects)
            .SelectMany(project => Layout.TestClasses(project).Where(IsChosen).Select(name =>
                Named(project).GetExportedTypes().SingleOrDefault(type => type.Name == name && !type.IsNested)
                ?? throw new InvalidOperationException($"The file {name} of {project} has no class of its name.")))
            .ToDictionary(type => type.Name);
    }

    public IEnumerable<string> Tests => suite == Suite.Claims
        ? ((string[])CallClaims("ids")).Where(IsChosen)
        : classes.Keys.SelectMany(name => Cases(name).Keys);

    /// <summary>Runs the static initialisers now, so that no mutant can leave its mark on them later.</summary>
    public void Initialise()
    {
        // F# initialises the values of a module in a class named for its file.
        var modules = Named("Properties").GetTypes()
            .Where(type => classes.Values.Any(module => type.FullName == $"<StartupCode$Properties>.${module}"));
        foreach (var type in libraryTypes.Concat(classes.Values).Concat(modules))
        {
            RuntimeHelpers.RunClassConstructor(type.TypeHandle);
        }

        _ = Tests.Count();
    }

    /// <summary>A cache would hide a mutant behind an older result, or hand its result to the next one.</summary>
    public void ClearCaches()
    {
        foreach (var cache in caches)
        {
            ((IDictionary?)cache.GetValue(null))?.Clear();
        }
    }

    public bool Simulates(string test) => suite == Suite.Claims && (bool)CallClaims("simulates", test);

    public Outcome Run(string test) => suite == Suite.Claims
        ? Enum.Parse<Outcome>((string)CallClaims("outcome", test))
        : XunitCases.Passes(Cases(test.Split('/')[0])[test]) ? Outcome.Passed : Outcome.Failed;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == mutated.Name)
        {
            return LoadFromStream(new MemoryStream(mutated.Image));
        }

        // What the host has itself, xunit above all, is shared.
        var file = $"{assemblyName.Name}.dll";
        var beside = Path.Combine(Path.GetDirectoryName(typeof(Sandbox).Assembly.Location)!, file);
        var built = Layout.TestProjects.Select(p => Path.Combine(Layout.Binaries(p), file)).FirstOrDefault(File.Exists);
        return File.Exists(beside) || built is null ? null : LoadFromAssemblyPath(built);
    }

    // The libraries keep results in concurrent dictionaries, and constant tables in others.
    private static bool IsCache(FieldInfo field) =>
        field.FieldType.Name.StartsWith("ConcurrentDictionary", StringComparison.Ordinal);

    private bool IsChosen(string name) => Regex.IsMatch(name, pattern);

    private Assembly Named(string name) => LoadFromAssemblyName(new(name));

    private object CallClaims(string function, params object[] arguments) => Named("Properties")
        .GetType("Untruncate.Properties.UnderMutation")!.GetMethod(function)!.Invoke(null, arguments)!;

    private Dictionary<string, IXunitTestCase> Cases(string name) =>
        cases.GetValueOrDefault(name) ?? (cases[name] = XunitCases.Of(classes[name]));
}
