using System.Runtime.InteropServices;

namespace Untruncate.Native;

/// <summary>untruncate_status of untruncate.h.</summary>
internal enum Status
{
    Ok,
    InvalidInput,
    OutsideDomain,
    NoNormalLaw,
    NoConvergence,
    Failed,
    BufferTooSmall,
}

/// <summary>untruncate_kind of untruncate.h.</summary>
internal enum Kind
{
    Number,
    Count,
    Vector,
    Matrix,
    MatrixByColumns,
    Flags,
    Text,
    Warning,
}

/// <summary>untruncate_value of untruncate.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Value
{
    public const int NameLength = 48;

    public fixed byte Name[NameLength];
    public Kind Kind;
    public double Number;
    public void* Data;
    public nuint Rows;
    public nuint Columns;
}

/// <summary>untruncate_reply of untruncate.h.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct ReplyHeader
{
    public nuint Size;
    public byte* Message;
    public Value* Values;
    public nuint Count;
}
