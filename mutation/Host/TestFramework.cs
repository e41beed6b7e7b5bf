using Microsoft.Testing.Platform.Builder;
using Microsoft.Testing.Platform.Capabilities.TestFramework;
using Microsoft.Testing.Platform.Extensions.Messages;
using Microsoft.Testing.Platform.Extensions.TestFramework;
using Microsoft.Testing.Platform.Requests;

namespace Untruncate.Mutation;

/// <summary>Answers Stryker's requests, which come through Microsoft.Testing.Platform.</summary>
internal sealed class TestFramework(Judge judge) : ITestFramework, IDataProducer
{
    public string Uid => "Untruncate.Mutation";

    public string Version => "1.0.0";

    public string DisplayName => Uid;

    public string Description => "Runs the xunit tests of Core and Exact against mutants.";

    public Type[] DataTypesProduced => [typeof(TestNodeUpdateMessage)];

    public static async Task<int> Main(string[] args)
    {
        // The tests look for their reference files beside themselves.
        AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", Layout.Binaries("Regression") + Path.DirectorySeparatorChar);
        var judge = new Judge(new(Environment.GetEnvironmentVariable("UNTRUNCATE_MUTATED") ?? "None"));
        var builder = await TestApplication.CreateBuilderAsync(args);
        builder.RegisterTestFramework(_ => new TestFrameworkCapabilities(), (_, _) => new TestFramework(judge));
        using var application = await builder.BuildAsync();
        return await application.RunAsync();
    }

    public Task<bool> IsEnabledAsync() => Task.FromResult(true);

    public Task<CreateTestSessionResult> CreateTestSessionAsync(CreateTestSessionContext context) =>
        Task.FromResult(new CreateTestSessionResult { IsSuccess = true });

    public Task<CloseTestSessionResult> CloseTestSessionAsync(CloseTestSessionContext context) =>
        Task.FromResult(new CloseTestSessionResult { IsSuccess = true });

    public async Task ExecuteRequestAsync(ExecuteRequestContext context)
    {
        if (judge.IsStuck)
        {
            // Stryker repeats the request in a new process.
            Environment.Exit(1);
        }

        var request = (TestExecutionRequest)context.Request;
        var tests = request.Filter is TestNodeUidListFilter chosen
            ? chosen.TestNodeUids.Select(uid => uid.Value)
            : judge.Tests;
        var states = request is DiscoverTestExecutionRequest
            ? tests.Select(test => (test, (IProperty)DiscoveredTestNodeStateProperty.CachedInstance))
            : Run([.. tests]).Select(trial => (trial.Test, State(trial)));
        foreach (var (test, state) in states)
        {
            var node = new TestNode { Uid = test, DisplayName = test, Properties = new(state) };
            await context.MessageBus.PublishAsync(this, new TestNodeUpdateMessage(request.Session.SessionUid, node));
        }

        context.Complete();
    }

    // Stryker does not read a time-out from a result, so the runner takes that from the journal.
    private static IProperty State(Trial trial) => trial.Outcome == Outcome.Passed
        ? PassedTestNodeStateProperty.CachedInstance
        : new FailedTestNodeStateProperty($"{trial.Outcome}");

    private static int ActiveMutant() => Environment.GetEnvironmentVariable("STRYKER_MUTANT_FILE") is { } file
        ? BitConverter.ToInt32(File.ReadAllBytes(file))
        : Gates.None;

    private IEnumerable<Trial> Run(string[] tests)
    {
        if (Environment.GetEnvironmentVariable("STRYKER_COVERAGE_FILE") is not null)
        {
            return tests.Select(judge.Cover);
        }

        var mutant = ActiveMutant();
        if (mutant == Gates.None)
        {
            return tests.Select(judge.Control);
        }

        return judge.Kill(mutant, tests) is { } kill
            ? [kill]
            : tests.Select(test => new Trial(mutant, Outcome.Passed, 0, test));
    }
}
