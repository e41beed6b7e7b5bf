using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>The named results of a call, until they are written into the caller's buffer. A null is left out.</summary>
internal sealed unsafe class Reply
{
    private readonly List<Result> results = new(8);
    private string message = "";

    public Status Status { get; private set; }

    public List<Warning> Warnings { get; } = [];

    /// <summary>A reply with only a message, which is a literal: that has a final zero and never moves.</summary>
    public static void WriteConstant(ReplyHeader* header, ReadOnlySpan<byte> message) =>
        header->Message = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(message));

    public Reply Add(string name, double? number) => Add(number, new(name, Kind.Number, number ?? 0));

    public Reply Add(string name, int? count) => Add(count, new(name, Kind.Count, count ?? 0));

    public Reply Add(string name, double[]? vector) => Add(vector, new(name, Kind.Vector, Data: vector));

    public Reply Add(string name, double[,]? matrix) => Add(matrix, new(name, Kind.Matrix, Data: matrix));

    public Reply Add(string name, bool[] flags) => Add(flags, new(name, Kind.Flags, Data: flags));

    public Reply Add(string name, string text) => Add(text, Text(name, Kind.Text, text));

    public void Fail(Exception fault)
    {
        results.Clear();
        Status = fault switch
        {
            InvalidInputException => Status.InvalidInput,
            OutsideDomainException => Status.OutsideDomain,
            NoNormalLawException => Status.NoNormalLaw,
            ConvergenceException => Status.NoConvergence,
            _ => Status.Failed,
        };
        message = Status == Status.Failed ? $"Untruncate has a fault of its own. Please report it: {fault}" : fault.Message;
        Add("smallest_rho", (fault as OutsideDomainException)?.SmallestRho);
    }

    /// <summary>The header, the values, their data and the message. Only the size if they do not fit.</summary>
    public bool TryWrite(ReplyHeader* header, nuint capacity)
    {
        var warnings = Warnings.ConvertAll(warning => Text(warning.Code, Kind.Warning, warning.Message));
        List<Result> all = [.. results, .. warnings];
        var last = Text("", Kind.Text, message);
        header->Size = (nuint)(sizeof(ReplyHeader) + all.Sum(result => sizeof(Value) + result.Room) + last.Room);
        if (header->Size > capacity)
        {
            WriteConstant(header, "The buffer is too small for the reply."u8);
            return false;
        }

        header->Values = (Value*)(header + 1);
        header->Count = (nuint)all.Count;
        var next = (byte*)(header->Values + all.Count);
        for (var k = 0; k < all.Count; k++)
        {
            header->Values[k] = all[k].Write(next);
            next += all[k].Room;
        }

        header->Message = (byte*)last.Write(next).Data;
        return true;
    }

    private static Result Text(string name, Kind kind, string text) => new(name, kind, Data: Encoding.UTF8.GetBytes(text));

    private Reply Add<T>(T? content, Result result)
    {
        if (content is not null)
        {
            results.Add(result);
        }

        return this;
    }

    private readonly record struct Result(string Name, Kind Kind, double Number = 0, Array? Data = null)
    {
        /// <summary>Whole doubles, with at least one zero byte after the data.</summary>
        public long Room => ((Bytes / sizeof(double)) + 1) * sizeof(double);

        private long Bytes => (Data?.LongLength ?? 0) * (Kind is Kind.Vector or Kind.Matrix ? sizeof(double) : 1);

        public Value Write(byte* place)
        {
            var value = new Value { Kind = Kind, Number = Number, Data = place };
            Encoding.UTF8.GetBytes(Name, new Span<byte>(value.Name, Value.NameLength - 1));
            place[Bytes] = 0;
            if (Data is not null)
            {
                value.Rows = (nuint)Data.GetLength(0);
                value.Columns = Kind == Kind.Matrix ? (nuint)Data.GetLength(1) : 1;
                fixed (byte* data = &MemoryMarshal.GetArrayDataReference(Data))
                {
                    NativeMemory.Copy(data, place, (nuint)Bytes);
                }
            }

            return value;
        }
    }
}
