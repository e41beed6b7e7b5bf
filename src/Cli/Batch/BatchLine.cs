using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>One problem of a batch: a JSON object whose keys are flags in camel case. Null is absence.</summary>
/// <remarks>R has no scalars, so its jsonlite writes 6 as [6]. A list of one stands for its entry.</remarks>
internal sealed class BatchLine(ReadOnlyMemory<byte> text, string[] keys) : IDisposable
{
    private readonly JsonElement[] values = new JsonElement[keys.Length];
    private JsonDocument? document;

    /// <summary>The JSON under the key id, which any line may have. It is known even if another key is bad.</summary>
    public string? Id { get; private set; }

    /// <summary>Those of reading the line, and then those of solving it.</summary>
    public List<Warning> Warnings { get; } = [];

    /// <summary>Parses the line and checks its keys. Call it before asking for any.</summary>
    public void Read()
    {
        document = Parse(text);
        if (document.RootElement.ValueKind != JsonValueKind.Object)
        {
            throw new InvalidInputException($"A line must be a JSON object with keys from {Offer}.");
        }

        string? fault = null;
        foreach (var member in document.RootElement.EnumerateObject())
        {
            var name = Text(() => member.Name);
            var position = Array.IndexOf(keys, name);
            if (name == "id" && Id is null)
            {
                Id = Text(member.Value.GetRawText);
            }
            else if (position >= 0 && values[position].ValueKind == JsonValueKind.Undefined)
            {
                values[position] = member.Value;
            }
            else
            {
                fault ??= position < 0 && name != "id"
                    ? $"Unknown key {Cell.Quote(name)}. The keys are {Offer}."
                    : $"The key {name} is given twice.";
            }
        }

        if (fault is not null)
        {
            throw new InvalidInputException(fault);
        }
    }

    public bool Has(string key) => Value(key).ValueKind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public double Rho(double? otherwise) => RadiusOptions.Squared(Number("rho"), Number("radius")) ?? otherwise
        ?? throw new InvalidInputException("The key rho (the squared radius) is missing.");

    public double? Number(string key) => Has(key) ? ToNumber(Scalar(key)) ?? throw NotNumber(key, Value(key)) : null;

    public long? Whole(string key) => Number(key) is { } value ? NumberList.Whole(key, value) : null;

    public string? Word(string key) => Has(key) ? Text(Scalar(key).ToString) : null;

    public double[] List(string key) =>
        Has(key) ? ToList(key, Value(key)) : throw new InvalidInputException($"The key {key} is missing.");

    public double[] Spectrum(string key) => NumberList.Mended(List(key), Warnings);

    /// <summary>A covariance, mended as one from a file is.</summary>
    public double[,] Matrix(string key)
    {
        var n = Length(key, Value(key));
        var matrix = n <= Limits.Matrix
            ? new double[n, n]
            : throw new InvalidInputException($"{key} has {n} rows, more than the limit of {Limits.Matrix}.");
        foreach (var (i, item) in Value(key).EnumerateArray().Index())
        {
            var row = ToList($"{key}, row {i + 1}", item);
            if (row.Length != n)
            {
                throw new InvalidInputException(
                    $"{key} is not square: it has {n} rows, and {row.Length} entries in row {i + 1}.");
            }

            Buffer.BlockCopy(row, 0, matrix, i * n * sizeof(double), n * sizeof(double));
        }

        return new GivenMatrix(new(matrix, PrintedDigits.Uncertainty(matrix), null, null), key, Warnings).Entries;
    }

    public void Dispose() => document?.Dispose();

    private static JsonDocument Parse(ReadOnlyMemory<byte> text)
    {
        try
        {
            return JsonDocument.Parse(text);
        }
        catch (JsonException fault)
        {
            var at = (int)Math.Min(fault.BytePositionInLine ?? 0, text.Length);
            var rest = System.Text.Encoding.UTF8.GetString(text.Span[at..Math.Min(text.Length, at + 20)]);
            throw new InvalidInputException(
                $"Not valid JSON at column {at + 1}, {(rest.Length > 0 ? Cell.Quote(rest) : "where the line ends")}. "
                + "Each line must be one whole object.");
        }
    }

    /// <summary>The parser checks the encoding of a string only when it is asked for.</summary>
    private static string Text(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InvalidOperationException)
        {
            throw new InvalidInputException("The line holds text that is not valid UTF-8.");
        }
    }

    private static int Length(string name, JsonElement list) => list.ValueKind == JsonValueKind.Array
        ? list.GetArrayLength()
        : throw new InvalidInputException($"{name} must be a list, but it is {Cell.Quote(Text(list.GetRawText))}.");

    private static double[] ToList(string name, JsonElement list)
    {
        var numbers = new double[Length(name, list)];
        var k = 0;
        foreach (var item in list.EnumerateArray())
        {
            numbers[k++] = ToNumber(item) ?? throw NotNumber($"{name}, entry {k}", item);
        }

        return numbers;
    }

    private static double? ToNumber(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number when value.TryGetDouble(out var number) && double.IsFinite(number) => number,
        JsonValueKind.String when Cell.TryNumber(Text(value.ToString), Notation.Point, out var number) => number,
        _ => null,
    };

    private static InvalidInputException NotNumber(string name, JsonElement value) =>
        new($"{name}: {Cell.Quote(Text(value.GetRawText))} is not a finite number.");

    private string Offer => $"{string.Join(", ", keys)}, id";

    private JsonElement Scalar(string key) =>
        Value(key) is { ValueKind: JsonValueKind.Array } list && list.GetArrayLength() == 1 ? list[0] : Value(key);

    private JsonElement Value(string key) => values[Array.IndexOf(keys, key)];
}
