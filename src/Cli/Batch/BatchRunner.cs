using System.Buffers;
using System.Collections.Concurrent;
using System.CommandLine;
using System.Text;
using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Solves one line, writing the members of its result and adding to its warnings.</summary>
internal delegate void LineSolver(BatchLine line, Utf8JsonWriter json, List<Warning> warnings);

/// <summary>JSON Lines in and out. One thread reads, every core solves, and the caller writes in order.</summary>
internal static class BatchRunner
{
    /// <summary>How far reading may run ahead of writing, which bounds the memory.</summary>
    private const int GroupsPerCore = 16;

    /// <summary>Of lines with more bytes than this, only about one for each core is held at a time.</summary>
    private const int LargeLine = 1 << 20;

    /// <summary>Answers wait in the output buffer only while more follow within this time.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(1);

    public static Option<string> CreateOption() => Given.Flag(
        "--batch", "FILE", "Many problems, one JSON object a line, with flags as keys. Answers keep their order.");

    public static int Run(string path, Terminal terminal, string[] keys, LineSolver solve)
    {
        var file = InputFile.Open(path, terminal.In);
        var pending = new BlockingCollection<Task<Answers>>(GroupsPerCore * Environment.ProcessorCount);
        var reading = Task.Factory.StartNew(() => Read(file, pending, keys, solve), TaskCreationOptions.LongRunning);
        var (failures, first) = (0L, (Failure?)null);
        try
        {
            while (!terminal.HasLostReader() && Next(pending, terminal.Out) is { } answers)
            {
                terminal.Out.Write(answers.Text);
                terminal.Warn(answers.Warnings);
                (failures, first) = (failures + answers.Failures.Count, first ?? answers.Failures.FirstOrDefault());
            }

            terminal.Out.Flush();
            if (pending.IsCompleted)
            {
                reading.Wait();
            }
        }
        finally
        {
            // If the answers have nowhere to go, this ends the reading thread at its next line.
            pending.CompleteAdding();
        }

        if (first is not null)
        {
            terminal.Error.WriteLine($"error: {failures} of the lines failed, first {PlainText.Line(first.Message)}");
        }

        return (int)(first?.Status ?? ExitStatus.Done);
    }

    private static void Read(InputFile file, BlockingCollection<Task<Answers>> pending, string[] keys, LineSolver solve)
    {
        try
        {
            var large = new Queue<Task>();
            foreach (var group in LineGroups.Of(file))
            {
                var task = Task.Run(() => Solve(group, keys, solve));
                pending.Add(task);
                if (group is [.., { Text.Length: > LargeLine }])
                {
                    large.Enqueue(task);
                }

                if (large.Count > Environment.ProcessorCount)
                {
                    large.Dequeue().Wait();
                }
            }
        }
        finally
        {
            pending.CompleteAdding();
            file.Dispose();
        }
    }

    /// <summary>Flushes before any real wait, so that a program that feeds single lines gets each answer.</summary>
    private static Answers? Next(BlockingCollection<Task<Answers>> pending, TextWriter output)
    {
        if (!pending.TryTake(out var task))
        {
            output.Flush();
            if (!pending.TryTake(out task, Timeout.Infinite))
            {
                return null;
            }
        }

        if (!task.Wait(Patience))
        {
            output.Flush();
        }

        return task.Result;
    }

    private static Answers Solve(List<(long Number, byte[] Text)> group, string[] keys, LineSolver solve)
    {
        var (text, buffer) = (new StringBuilder(), new ArrayBufferWriter<byte>(1024));
        var answers = new Answers(text, [], []);
        using var json = new Utf8JsonWriter(buffer, Json.Options);
        foreach (var (number, bytes) in group)
        {
            using var line = new BatchLine(bytes, keys);
            try
            {
                line.Read();
                Write(line, () => solve(line, json, line.Warnings));
                answers.Warnings.AddRange(
                    line.Warnings.Select(warning => warning with { Message = $"line {number}: {warning.Message}" }));
            }
            catch (Exception exception)
            {
                var failure = Failure.From(exception);
                answers.Failures.Add(failure with { Message = $"line {number}: {failure.Message}" });
                Write(line, () =>
                {
                    json.WriteStartObject("error");
                    json.WriteString("code", failure.Code);
                    json.WriteString("message", failure.Message);
                    json.WriteNumber("line", number);
                    json.WriteEndObject();
                });
            }
        }

        return answers;

        void Write(BatchLine line, Action writeMembers)
        {
            buffer.ResetWrittenCount();
            json.Reset();
            json.WriteStartObject();
            if (line.Id is { } id)
            {
                json.WritePropertyName("id");
                json.WriteRawValue(id, skipInputValidation: true);
            }

            writeMembers();
            json.WriteEndObject();
            json.Flush();
            text.Append(Encoding.UTF8.GetString(buffer.WrittenSpan)).Append('\n');
        }
    }

    private sealed record Answers(StringBuilder Text, List<Warning> Warnings, List<Failure> Failures);
}
