using System.Text.Json.Nodes;

namespace Untruncate.Mutation;

/// <summary>The finished results under one key: for each source file, its entry in Stryker's report.</summary>
internal sealed class Parts(string key)
{
    /// <summary>A page that Stryker wrote, whose viewer shows the merged report.</summary>
    public string Page => Place("page.html");

    public bool Has(string file) => File.Exists(Place($"{file}.json"));

    public JsonNode Read(string file) => JsonNode.Parse(File.ReadAllText(Place($"{file}.json")))!;

    public void Keep(string file, JsonNode entry)
    {
        // An interrupted run leaves no half of a part.
        var path = Place($"{file}.json");
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText($"{path}.new", entry.ToJsonString());
        File.Move($"{path}.new", path, overwrite: true);
    }

    private string Place(string name) =>
        Path.Combine(Directory.CreateDirectory(Path.Combine(Layout.Output, "parts", key)).FullName, name);
}
