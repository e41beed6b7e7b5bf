using System.Globalization;
using System.Text.Json;

namespace Untruncate.Regression;

/// <summary>The expected values under Reference/, one JSON object a line.</summary>
internal static class ReferenceFile
{
    public static TheoryData<int> LineNumbers(string name) => [.. Enumerable.Range(1, Lines(name).Length)];

    public static JsonElement Line(string name, int number) => JsonElement.Parse(Lines(name)[number - 1]);

    /// <summary>A JSON number, or a number in a string, as the nearest double.</summary>
    public static double Number(this JsonElement value) => double.Parse(value.ToString(), CultureInfo.InvariantCulture);

    public static double[] Numbers(this JsonElement list) => [.. list.EnumerateArray().Select(Number)];

    /// <summary>A list of the line, with each entry repeated as often as the line's multiplicity says.</summary>
    public static double[] Expand(this JsonElement line, JsonElement list) =>
    [
        .. list.Numbers()
            .Zip(line.GetProperty("multiplicity").Numbers())
            .SelectMany(entry => Enumerable.Repeat(entry.First, (int)entry.Second)),
    ];

    public static double[] Expand(this JsonElement line, string key) => line.Expand(line.GetProperty(key));

    private static string[] Lines(string name) =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Reference", $"{name}.jsonl"));
}
