using System.Text.Json.Serialization;

namespace Untruncate.Mutation;

// The runner and a host exchange these as lines of JSON.

/// <summary>What is run against the mutants.</summary>
internal enum Suite
{
    Tests,
    Claims,
}

[JsonConverter(typeof(JsonStringEnumConverter))]
internal enum Outcome
{
    Passed,

    /// <summary>A test failed, or a claim met a wrong value.</summary>
    Failed,

    /// <summary>A claim met an exception or reached no verdict, or the process ended.</summary>
    Crashed,

    TimedOut,
}

/// <summary>A test or a claim, and its CPU time on the original code.</summary>
internal sealed record Test(string Name, double Seconds, bool Simulates);

/// <summary>The numbers of the mutants whose places a test reaches in the original code.</summary>
internal sealed record Reach(Test Test, HashSet<int> Mutants);

/// <summary>Asks for the tests to be run on a mutant: all of them, or up to the first that kills it.</summary>
internal sealed record Request(int Mutant, Test[] Tests, bool All);

internal sealed record Trial(string Test, Outcome Outcome);
