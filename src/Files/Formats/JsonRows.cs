using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>JSON as rows: a list, a list of lists or of records, or an object that holds one.</summary>
internal static partial class JsonRows
{
    private static readonly JsonDocumentOptions Lax =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    /// <summary>Whether text is JSON, and not a header such as [mg/l],[Na].</summary>
    public static bool Begins(string preview) => preview.AsSpan().TrimStart() is ['[' or '{' or '/' or '`', ..]
        && Opening().IsMatch(preview);

    public static RowSource Open(TextReader text, string name, Content content, ReadOptions options)
    {
        var values = Parse(text.ReadToEnd(), name);
        if (options.AssumesZeroMean && values is [{ ValueKind: JsonValueKind.Object } root]
            && root.TryGetProperty("mean", out var mean) && mean.ValueKind == JsonValueKind.Array
            && mean.EnumerateArray()
                .Any(item => !(Cell.TryNumber(item.ToString(), Notation.Point, out var x) && x == 0)))
        {
            options.Warn(new("mean-not-read",
                $"{name} also holds a mean, which was not read: the mean is taken for 0. To use it, give --mean to "
                + "truncate or reconstruct."));
        }

        var (items, names, labels) =
            values is [var only] && IsNested(only) ? Unwrap(only, name, content, options.JsonKey) : new(values);
        var first = items.FirstOrDefault();
        if (items.Any(item => IsNested(item) != IsNested(first)))
        {
            throw new BadFileException($"{name} mixes lists with single values, so it is no table.");
        }

        if (first.ValueKind == JsonValueKind.Object)
        {
            names = [.. first.EnumerateObject().Select(member => member.Name)];
        }

        var hasNames = names is not null || (first.ValueKind == JsonValueKind.Array && first.EnumerateArray()
            .All(cell => Cell.Kind(cell.ToString(), Notation.Point) == CellKind.Text));
        labels = names is null || labels is null || labels.All(label => Cell.IsWhole(label)) ? null : labels;
        return new(Rows(new(items, names, labels), name), Notation.Point, "item") { HasHeader = hasNames };
    }

    private static List<JsonElement> Parse(string text, string name)
    {
        // Python writes NaN and Infinity bare, which JSON forbids. R starts each line of a vector with a [1].
        var mayNeedMending = text.AsSpan().ContainsAny("NI`") || text.Contains("] ");
        text = !mayNeedMending ? text : NotJson().Replace(text, found => found.Value[0] switch
        {
            '"' => found.Value,
            '`' or '[' => "",
            _ => $"\"{found.Value}\"",
        });
        var reader = new Utf8JsonReader(Encoding.UTF8.GetBytes(text), new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        });
        try
        {
            if (text.Contains("\\u"))
            {
                RequireWholeCharacters(reader, name);
            }

            var values = new List<JsonElement>();
            while (reader.Read())
            {
                values.Add(JsonElement.ParseValue(ref reader));
            }

            return values;
        }
        catch (JsonException fault)
        {
            throw new BadFileException(
                $"{name}, line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}: this is not valid JSON. "
                + (text.Contains(';') && text.TrimEnd(';', ' ', '\r', '\n').EndsWith(']')
                    ? "Write a matrix in MATLAB's notation with one row a line, and no brackets."
                    : "If the file is delimited text, give --delimiter."));
        }
    }

    /// <summary>The parser accepts an escape such as \ud800, and fails only when the string is read.</summary>
    private static void RequireWholeCharacters(Utf8JsonReader reader, string name)
    {
        try
        {
            while (reader.Read())
            {
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }
        }
        catch (InvalidOperationException)
        {
            throw new BadFileException(
                $"{name}, byte {reader.TokenStartIndex + 1}: the string escapes half of a character.");
        }
    }

    private static bool IsNumbered(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object && item.EnumerateObject().All(member => Cell.IsWhole(member.Name));

    private static bool IsNested(JsonElement item) => item.ValueKind is JsonValueKind.Array or JsonValueKind.Object;

    private static Found Unwrap(JsonElement root, string name, Content content, string key)
    {
        if (root.ValueKind == JsonValueKind.Array)
        {
            return new(root.EnumerateArray());
        }

        // Among flat lists of samples, one that is called "data" is a column like the others.
        var members = root.EnumerateObject().ToArray();
        var areColumns = content == Content.Samples && members.Length > 1 && List("columns") is null
            && members.All(member => List(member.Name)?.EnumerateArray().Any(IsNested) == false);
        if (!areColumns && (List(key) ?? List("data")) is { } items)
        {
            // Beside a flat list, such as the eigenvalues in a result, "columns" belongs to another member.
            return items.EnumerateArray().Any(IsNested) || Texts("columns") is [_]
                ? new(items.EnumerateArray(), Texts("columns"), Texts("index"))
                : new(items.EnumerateArray());
        }

        // pandas may key the rows by its index. Columns have names, or else are keyed by that index themselves.
        if (IsNumbered(root)
            && members.All(row => row.Value.ValueKind != JsonValueKind.Array && !IsNumbered(row.Value)))
        {
            return new(members.Select(row => row.Value));
        }

        return members.All(column => IsNested(column.Value))
            ? Transposed(members, name)
            : throw new BadFileException($"{name}: expected a JSON array, or an object with one under \"{key}\".");

        string[]? Texts(string member) => List(member)?.EnumerateArray().Select(item => item.ToString()).ToArray();

        JsonElement? List(string member) =>
            root.TryGetProperty(member, out var list) && list.ValueKind == JsonValueKind.Array ? list : null;
    }

    /// <summary>The rows of named columns, each a list or, as pandas writes it, an object keyed by the index.</summary>
    private static Found Transposed(JsonProperty[] columns, string name)
    {
        var cells = Array.ConvertAll(columns, column => column.Value.ValueKind == JsonValueKind.Array
            ? column.Value.EnumerateArray().Select((cell, i) => (Key: $"{i}", Text: cell.GetRawText())).ToArray()
            : [.. column.Value.EnumerateObject().Select(cell => (cell.Name, cell.Value.GetRawText()))]);
        var keys = Array.ConvertAll(cells[0], cell => cell.Key);
        var odd = Array.FindIndex(cells, column => !column.Select(cell => cell.Key).SequenceEqual(keys));
        JsonElement Item(int i) => JsonElement.Parse($"[{string.Join(',', cells.Select(c => c[i].Text))}]", Lax);
        return odd < 0
            ? new([.. keys.Select((_, i) => Item(i))], Array.ConvertAll(columns, column => column.Name), keys)
            : throw new BadFileException(
                $"{name}: {Cell.Quote(columns[odd].Name)} does not have the rows of {Cell.Quote(columns[0].Name)}.");
    }

    private static IEnumerable<Row> Rows(Found table, string name)
    {
        var (row, (items, names, labels)) = (new Row(), table);
        if (names is not null)
        {
            Array.ForEach(labels is null ? names : ["", .. names], column => row.Add(column, isQuoted: true));
            yield return row;
        }

        var number = 0;
        foreach (var item in items)
        {
            row = row.Next(++number);
            if (labels is not null)
            {
                row.Add(labels.ElementAtOrDefault(number - 1), isQuoted: true);
            }

            IEnumerable<JsonElement> cells = item.ValueKind switch
            {
                JsonValueKind.Array => item.EnumerateArray(),
                JsonValueKind.Object when names is not null && item.EnumerateObject().All(IsKnown) =>
                    names.Select(column => item.TryGetProperty(column, out var cell) ? cell : default),
                JsonValueKind.Object =>
                    throw new BadFileException($"{name}, item {number} has a key that the first item lacks."),
                _ => [item],
            };
            foreach (var cell in cells)
            {
                row.Add(cell.ToString() is { Length: > 0 } text ? text : "null");
            }

            yield return row;
        }

        bool IsKnown(JsonProperty member) => names.Contains(member.Name);
    }

    [GeneratedRegex("""\A(?>\s+|//.*|```.*)*(\[\s*([-\d\[\]{"]|null|NaN|Infinity)|\{\s*["}])""")]
    private static partial Regex Opening();

    [GeneratedRegex("""
        "(?>[^"\\\n]+|\\.)*"|NaN|-?Infinity|```\w*|(?m)(?<=^ *)\[\d+\](?= +[-\d])
        """)]
    private static partial Regex NotJson();

    /// <summary>The rows of a table, with the names of its columns and the index of pandas if it has them.</summary>
    private sealed record Found(IEnumerable<JsonElement> Items, string[]? Names = null, string[]? Labels = null);
}
