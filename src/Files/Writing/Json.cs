using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Untruncate.Files;

/// <summary>JSON output, written without reflection so that the command starts quickly.</summary>
public static class Json
{
    /// <summary>Leaves ρ and λ as they are, where the default would escape them.</summary>
    public static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Prints one object on one line, or nothing if <paramref name="writeMembers"/> fails early.</summary>
    public static void Print(TextWriter output, Action<Utf8JsonWriter> writeMembers)
    {
        var buffer = new Spill(output);
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        buffer.Empty();
        output.WriteLine();
    }

    /// <summary>Writes a number, or null for one that JSON cannot hold.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    /// <summary>Writes a member that is a list, each item by <paramref name="write"/>.</summary>
    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes a member that is a list of numbers, with null for those that are not finite.</summary>
    public static void WriteList(this Utf8JsonWriter json, string name, IEnumerable<double> values) =>
        json.WriteList(name, values, json.WriteFinite);

    /// <summary>Writes a member that is a list of strings.</summary>
    public static void WriteList(this Utf8JsonWriter json, string name, IEnumerable<string> values) =>
        json.WriteList(name, values, json.WriteStringValue);

    /// <summary>Writes a member that is a list of lists of numbers.</summary>
    public static void WriteRows(this Utf8JsonWriter json, string name, IEnumerable<double[]> rows) =>
        json.WriteList(name, rows, row =>
        {
            json.WriteStartArray();
            Array.ForEach(row, json.WriteFinite);
            json.WriteEndArray();
        });

    /// <summary>Holds the first megabyte back and then streams, since a result can be larger than any string.</summary>
    private sealed class Spill(TextWriter output) : IBufferWriter<byte>
    {
        private readonly ArrayBufferWriter<byte> held = new();

        public void Advance(int count)
        {
            held.Advance(count);
            if (held.WrittenCount > 1 << 20)
            {
                Empty();
            }
        }

        public Memory<byte> GetMemory(int sizeHint = 0) => held.GetMemory(sizeHint);

        public Span<byte> GetSpan(int sizeHint = 0) => held.GetSpan(sizeHint);

        /// <summary>The writer advances by whole tokens, so no character is cut in two.</summary>
        public void Empty()
        {
            var text = ArrayPool<char>.Shared.Rent(held.WrittenCount);
            output.Write(text, 0, Encoding.UTF8.GetChars(held.WrittenSpan, text));
            ArrayPool<char>.Shared.Return(text);
            held.ResetWrittenCount();
        }
    }
}
