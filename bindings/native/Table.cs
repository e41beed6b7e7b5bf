using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>The caller's numbers, read where they lie. A vector is one column.</summary>
internal sealed unsafe class Table
{
    private readonly double* data;
    private readonly long rowStep;
    private readonly long columnStep;

    public Table(string name, Value value)
    {
        var columns = value.Kind == Kind.Vector ? 1 : value.Columns;
        if (value.Kind is not (Kind.Vector or Kind.Matrix or Kind.MatrixByColumns))
        {
            throw new InvalidInputException($"{name} must be a matrix of numbers.");
        }

        if (Math.Max(value.Rows, columns) > (nuint)Array.MaxLength)
        {
            throw new InvalidInputException($"{name} is past the limit of {Array.MaxLength} rows or columns.");
        }

        if (value.Data is null && value.Rows * columns > 0)
        {
            throw new InvalidInputException($"The data of {name} is a null pointer.");
        }

        data = (double*)value.Data;
        (Rows, Columns) = ((int)value.Rows, (int)columns);
        (rowStep, columnStep) = value.Kind == Kind.MatrixByColumns ? (1, Rows) : (Columns, 1);
    }

    public int Rows { get; }

    public int Columns { get; }

    public double this[int row, int column] => data[(row * rowStep) + (column * columnStep)];

    /// <summary>A copy of a vector.</summary>
    public double[] Column() => new ReadOnlySpan<double>(data, Rows).ToArray();

    /// <summary>A matrix of the same size.</summary>
    public double[,] Select(Func<int, int, double> entry)
    {
        var matrix = new double[Rows, Columns];
        for (var i = 0; i < Rows; i++)
        {
            for (var j = 0; j < Columns; j++)
            {
                matrix[i, j] = entry(i, j);
            }
        }

        return matrix;
    }

    /// <summary>Copies a row, and says whether it has no missing value.</summary>
    public bool CopyRow(int row, double[] point)
    {
        var isComplete = true;
        for (var k = 0; k < point.Length; k++)
        {
            isComplete &= !double.IsNaN(point[k] = this[row, k]);
        }

        return isComplete;
    }
}
