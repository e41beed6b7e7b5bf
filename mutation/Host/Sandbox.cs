using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Xunit.Sdk;

namespace Untruncate.Mutation;

/// <summary>One load of the libraries and both test projects, with static fields of its own.</summary>
internal sealed class Sandbox : AssemblyLoadContext
{
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Dictionary<string, Type> classes;
    private readonly Dictionary<string, Dictionary<string, IXunitTestCase>> cases = [];
    private readonly Type[] libraryTypes;

    public Sandbox()
    {
        libraryTypes = [.. Layout.Libraries.SelectMany(library => Named($"Untruncate.{library}").GetTypes())];
        classes = Layout.TestProjects
            .SelectMany(project => Layout.TestClasses(project).Select(name =>
                Named(project).GetExportedTypes().SingleOrDefault(type => type.Name == name && !type.IsNested)
                ?? throw new InvalidOperationException($"The file {name} of {project} has no class of its name.")))
            .ToDictionary(type => type.Name);
    }

    public IEnumerable<string> Tests => classes.Keys.SelectMany(name => Cases(name).Keys);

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

    /// <summary>Passes on to Stryker, which is recording coverage, that a test reached these mutants.</summary>
    public void ReportCoverage(IEnumerable<int> mutants)
    {
        var control = libraryTypes.Single(type => type.Name == Gates.StrykersClass);
        var ask = control.GetMethod(nameof(Gates.IsActive))!.CreateDelegate<Func<int, bool>>();
        foreach (var mutant in mutants)
        {
            ask(mutant);
        }
    }

    public bool Passes(string test)
    {
        // A cache would hide a mutant behind an older result, or hand its result to the next one.
        var caches =
            from type in libraryTypes
            from field in type.GetFields(Statics)
            where field.FieldType.IsAssignableTo(typeof(IDictionary))
            select (IDictionary)field.GetValue(null)!;
        foreach (var cache in caches)
        {
            cache.Clear();
        }

        return XunitCases.Passes(Cases(test.Split('/')[0])[test]);
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var file = $"{assemblyName.Name}.dll";
        var beside = Path.Combine(Path.GetDirectoryName(typeof(Sandbox).Assembly.Location)!, file);
        if (Layout.Libraries.Any(library => assemblyName.Name == $"Untruncate.{library}"))
        {
            return LoadFromStream(Gates.Install(beside));
        }

        // What the host has itself, xunit above all, is shared.
        var built = Layout.TestProjects.Select(p => Path.Combine(Layout.Binaries(p), file)).FirstOrDefault(File.Exists);
        return File.Exists(beside) || built is null ? null : LoadFromAssemblyPath(built);
    }

    private Assembly Named(string name) => LoadFromAssemblyName(new(name));

    private Dictionary<string, IXunitTestCase> Cases(string name) =>
        cases.GetValueOrDefault(name) ?? (cases[name] = XunitCases.Of(classes[name]));
}
