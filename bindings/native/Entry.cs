using System.Runtime.InteropServices;
using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>The one way in, which loader.c calls. No exception gets out.</summary>
internal static unsafe class Entry
{
    /// <summary>The reply that did not fit into the caller's buffer.</summary>
    [ThreadStatic]
    private static Reply? uncollected;

    public enum Function
    {
        Truncate,
        Reconstruct,
        Fit,
        Probability,
        Measure,
        Collect,
    }

    [UnmanagedCallersOnly(EntryPoint = "untruncate_enter")]
    public static Status Enter(Function function, Value* arguments, nuint count, ReplyHeader* buffer, nuint capacity)
    {
        try
        {
            var reply = function == Function.Collect && uncollected is not null
                ? uncollected
                : Run(function, arguments, count);
            uncollected = reply.TryWrite(buffer, capacity) ? null : reply;
            return uncollected is null ? reply.Status : Status.BufferTooSmall;
        }
        catch (OutOfMemoryException)
        {
            Reply.WriteConstant(buffer, "There is not enough memory."u8);
            return Status.Failed;
        }
    }

    private static Reply Run(Function function, Value* values, nuint count)
    {
        var reply = new Reply();
        try
        {
            Action<Arguments, Reply> compute = function switch
            {
                Function.Truncate => Laws.Truncate,
                Function.Reconstruct => Laws.Reconstruct,
                Function.Probability => Laws.Probability,
                Function.Fit => Tables.Fit,
                Function.Measure => Tables.Measure,
                _ => throw new InvalidInputException("This thread has no reply to collect."),
            };
            var arguments = new Arguments(values, count, reply.Warnings);
            compute(arguments, reply);
            arguments.RequireAllRead();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            reply.Fail(fault);
        }

        return reply;
    }
}
