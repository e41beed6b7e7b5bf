using Xunit.Abstractions;
using Xunit.Sdk;

namespace Untruncate.Mutation;

/// <summary>Finds and runs single test cases through xunit, so they mean what they do in `dotnet test`.</summary>
internal sealed class XunitCases : IMessageBus, ITestFrameworkDiscoveryOptions
{
    private readonly List<IMessageSinkMessage> messages = [];

    /// <summary>The cases of a class, without the deep ones.</summary>
    public static Dictionary<string, IXunitTestCase> Of(Type type)
    {
        using var bus = new XunitCases();
        using var discoverer = new Discoverer(type);
        discoverer.Find(bus);
        return bus.messages.OfType<ITestCaseDiscoveryMessage>()
            .Select(message => (IXunitTestCase)message.TestCase)
            .Where(test => !(test.Traits.GetValueOrDefault("Depth") ?? []).Contains("Deep"))
            .GroupBy(test => test.Method.Name)
            .SelectMany(rows => rows.Select((test, row) => ($"{type.Name}/{rows.Key}/{row + 1}", test)))
            .ToDictionary();
    }

    public static bool Passes(IXunitTestCase test)
    {
        using var bus = new XunitCases();
        using var cancellation = new CancellationTokenSource();
        return test.RunAsync(new NullMessageSink(), bus, [], new(), cancellation).Result.Failed == 0;
    }

    public bool QueueMessage(IMessageSinkMessage message)
    {
        messages.Add(message);
        return true;
    }

    public TValue GetValue<TValue>(string name) => default!;

    public void SetValue<TValue>(string name, TValue value) => throw new NotSupportedException();

    public void Dispose() => messages.Clear();

    private sealed class Discoverer(Type type)
        : XunitTestFrameworkDiscoverer(Reflector.Wrap(type.Assembly), new NoSources(), new NullMessageSink())
    {
        public void Find(XunitCases bus) => FindTestsForType(CreateTestClass(Reflector.Wrap(type)), false, bus, bus);
    }

    private sealed class NoSources : Xunit.LongLivedMarshalByRefObject, ISourceInformationProvider
    {
        public ISourceInformation? GetSourceInformation(ITestCase testCase) => null;

        public void Dispose()
        {
        }
    }
}
