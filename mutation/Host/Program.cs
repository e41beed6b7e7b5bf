// usage: Host SUITE MUTATED_ASSEMBLY CLASSES [survey]
// With `survey` it prints what each test reaches. Otherwise it answers each line of its input with the kills.
using System.Text.Json;
using Untruncate.Mutation;

var output = Console.Out;
Console.SetOut(TextWriter.Null);

// The tests look for their reference files beside themselves.
AppContext.SetData("APP_CONTEXT_BASE_DIRECTORY", Layout.Binaries("Regression") + Path.DirectorySeparatorChar);
var image = Gates.Install(args[1]);
var judge = new Judge(() => new(Enum.Parse<Suite>(args[0]), Path.GetFileNameWithoutExtension(args[1]), image, args[2]));
if (args is [.., "survey"])
{
    output.WriteLine(JsonSerializer.Serialize(judge.Survey()));
    return;
}

while (!judge.IsStuck && Console.ReadLine() is { } line)
{
    output.WriteLine(JsonSerializer.Serialize(judge.Kills(JsonSerializer.Deserialize<Request>(line)!)));
}

// A test that could not be interrupted may hold a thread that would keep the process alive.
Environment.Exit(0);
