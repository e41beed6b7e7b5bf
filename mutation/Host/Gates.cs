using System.Runtime.CompilerServices;
using Mono.Cecil;

namespace Untruncate.Mutation;

/// <summary>
/// Stryker compiles all mutants into one assembly, each behind a call that asks whether it is the active one. That
/// call reads a shared file, or takes a lock, around every arithmetic operation. Here it becomes the test of one flag.
/// </summary>
public static class Gates
{
    internal const int None = -1;

    private const string StrykersClass = "MutantControl";

    private static readonly bool[] Watched = new bool[1 << 16];
    private static readonly HashSet<int> Reached = [];
    private static int active = None;
    private static volatile bool interrupted;

    /// <summary>Whether the mutant with this number is to run in place of the original code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsActive(int mutant) => Watched[mutant] && Visit(mutant);

    internal static void Activate(int mutant)
    {
        Array.Clear(Watched);
        (active, interrupted) = (mutant, false);
        if (mutant != None)
        {
            Watched[mutant] = true;
        }
    }

    /// <summary>The mutants whose places the action reaches in the original code.</summary>
    internal static HashSet<int> Record(Action action)
    {
        Activate(None);
        Reached.Clear();
        Array.Fill(Watched, true);
        action();
        return [.. Reached];
    }

    /// <summary>Makes every gate throw, which ends an endless loop without ending the process.</summary>
    internal static void Interrupt()
    {
        interrupted = true;
        Array.Fill(Watched, true);
    }

    /// <summary>A copy of the assembly that asks these gates, and that the runtime may optimise.</summary>
    internal static byte[] Install(string path)
    {
        using var resolver = new DefaultAssemblyResolver();
        resolver.AddSearchDirectory(Layout.Binaries("Regression"));
        using var module = ModuleDefinition.ReadModule(path, new() { AssemblyResolver = resolver });
        var gate = module.ImportReference(typeof(Gates).GetMethod(nameof(IsActive)));
        var calls =
            from type in module.GetTypes()
            from method in type.Methods
            where method.HasBody
            from instruction in method.Body.Instructions
            where instruction.Operand is MethodReference { Name: nameof(IsActive), DeclaringType.Name: StrykersClass }
            select instruction;
        foreach (var call in calls)
        {
            call.Operand = gate;
        }

        var attributes = module.Assembly.CustomAttributes;
        attributes.Remove(attributes.FirstOrDefault(a => a.AttributeType.Name == "DebuggableAttribute"));
        using var copy = new MemoryStream();
        module.Write(copy);
        return copy.ToArray();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Visit(int mutant)
    {
        if (interrupted)
        {
            throw new TimeoutException();
        }

        if (mutant == active)
        {
            // Endless recursion then fails its test. An overflow would end the process.
            RuntimeHelpers.EnsureSufficientExecutionStack();
            return true;
        }

        lock (Reached)
        {
            Watched[mutant] = false;
            Reached.Add(mutant);
        }

        return false;
    }
}
