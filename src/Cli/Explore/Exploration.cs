using System.Globalization;
using System.Text.Json;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>What one explore command found: tables, a conclusion in words, and a plot.</summary>
internal sealed record Exploration(string Summary, IReadOnlyList<Findings> Tables, Chart Chart, bool Passed = true)
{
    public void WriteText(TextWriter output)
    {
        foreach (var table in Tables.Where(table => !table.IsLong))
        {
            table.AsText().WriteText(output);
            output.WriteLine();
        }

        output.WriteLine(Summary);
    }

    public void WriteJson(TextWriter output) => Json.Print(output, json =>
    {
        json.WriteString("summary", Summary.ReplaceLineEndings(" "));
        json.WriteBoolean("passed", Passed);
        foreach (var table in Tables)
        {
            table.WriteJson(json);
        }
    });
}

/// <summary>
/// A table whose cells keep their type: text, whole numbers, doubles, booleans, arrays of those, or null. The names of
/// the table and its columns are the keys in JSON.
/// </summary>
internal sealed class Findings(string name, params string[] columns)
{
    private readonly List<object?[]> rows = [];

    public string Name => name;

    /// <summary>A long table is printed as text only when it is asked for.</summary>
    public bool IsLong { get; init; }

    public void Add(params object?[] cells) => rows.Add(cells);

    public Table AsText() => AsTable(value => Table.Number(value, 4), separator: ",", missing: "-");

    public Table AsCsv() => AsTable(Table.Number, separator: " ", missing: "");

    public void WriteJson(Utf8JsonWriter json) => json.WriteList(name, rows, row =>
    {
        json.WriteStartObject();
        foreach (var (column, cell) in columns.Zip(row))
        {
            json.WritePropertyName(column);
            Write(json, cell);
        }

        json.WriteEndObject();
    });

    private static void Write(Utf8JsonWriter json, object? cell)
    {
        switch (cell)
        {
            case Array items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    Write(json, item);
                }

                json.WriteEndArray();
                break;
            case double or int:
                json.WriteFinite(Convert.ToDouble(cell, CultureInfo.InvariantCulture));
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            default:
                json.WriteStringValue((string?)cell);
                break;
        }
    }

    private Table AsTable(Func<double, string> number, string separator, string missing)
    {
        string Text(object? cell) => cell switch
        {
            Array items => string.Join(separator, items.Cast<object>().Select(Text)),
            null or double.NaN => missing,
            double value => number(value),
            bool flag => flag ? "yes" : "no",
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)!,
        };

        var table = new Table(columns);
        rows.ForEach(row => table.Add(Array.ConvertAll(row, Text)));
        return table;
    }
}
