using System.Text.Json;
using Rationals;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A reconstruction with what led to it, as a table or as JSON.</summary>
internal sealed class ReconstructionReport
{
    private readonly ReconstructionOptions options;

    private Proof? proof;

    /// <summary>Adds the warnings of the result to <paramref name="warnings"/>, those of reading the input.</summary>
    public ReconstructionReport(
        double rho, ReconstructionOptions options, Reconstruction result, List<Warning> warnings)
    {
        (Rho, this.options, Result, Warnings) = (rho, options, result, warnings);
        warnings.AddRange(result.CodedWarnings);
    }

    public double Rho { get; }

    public Reconstruction Result { get; }

    public List<Warning> Warnings { get; }

    /// <summary>The names of the variables, if the input has any.</summary>
    public string[]? Names { get; init; }

    /// <summary>The matrix that was diagonalised, for a certificate.</summary>
    public MatrixSource? Matrix { get; init; }

    /// <summary>The ball that samples were cut to.</summary>
    public BallSample? Ball { get; init; }

    public Transform Transform { get; init; }

    /// <summary>The number of rows left out for a missing value.</summary>
    public long Incomplete { get; init; }

    private string Method => MethodChoice.Methods[(int)Result.Method];

    /// <summary>Adds a proved bound on the error of λ.</summary>
    public ReconstructionReport Certified(Rational? typedRho = null, Rational[]? typedMu = null)
    {
        if (Result.Mean is not null)
        {
            throw new InvalidInputException("--certify covers only a ball centred on the mean.");
        }

        proof = Proof.Of(Rho, Result, typedRho, typedMu, Matrix);
        Warnings.AddRange(proof.Warnings);
        return this;
    }

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteString("method", Method);
        if (MethodChoice.UsesSeries(Result.Method))
        {
            json.WriteNumber("order", options.Order);
        }

        if (Result.Method == ReconstructionMethod.Regularized)
        {
            json.WriteNumber("strength", options.Strength);
        }

        json.WriteNumber("rho", Rho);
        WriteIfKnown("mean", Result.Mean);
        WriteIfKnown("meanStandardError", Result.MeanError);
        json.WriteList("lambda", Result.Lambda);
        json.WriteList("mu", Result.Mu);
        WriteIfKnown("standardError", Result.StandardError);
        WriteIfKnown("condition", Result.Condition);
        if (Result is { Residual: { } residual, Iterations: { } iterations })
        {
            json.WritePropertyName("residual");
            json.WriteFinite(residual);
            json.WriteNumber("iterations", iterations);
        }

        if (proof is not null)
        {
            proof.Bound.WriteJson(json);
            json.WriteString("boundScope", proof.Scope);
        }

        if (Result.Terms is { } terms)
        {
            json.WriteRows("terms", terms);
        }

        if (Result.Covariance is { } covariance)
        {
            CovarianceFile.WriteJson(json, covariance, Names);
        }

        if (Ball is { } ball)
        {
            json.WriteString("transform", Transform.ToString().ToLowerInvariant());
            json.WriteList("center", ball.Center);
            json.WriteNumber("kept", ball.Kept);
            json.WriteNumber("dropped", ball.Dropped);
            json.WriteNumber("missing", Incomplete);
        }

        json.WriteWarnings(Warnings);

        void WriteIfKnown(string name, double[]? values)
        {
            if (values is not null)
            {
                json.WriteList(name, values);
            }
        }
    }

    public void WriteText(TextWriter output)
    {
        Summary().WriteText(output);
        output.WriteLine();
        Table.WriteLists(
            output,
            ("mu", Result.Mu, null),
            ("lambda", Result.Lambda, null),
            ("standard error", Result.StandardError, 3),
            ("condition", Result.Condition, 3));
        if (Result.Terms is { } terms)
        {
            output.WriteLine();
            Table.WriteLists(output, [.. terms.Select((term, n) => ($"term {n}", term, (int?)MatrixText.Digits))]);
        }

        if (Result.Mean is not null)
        {
            output.WriteLine();
            Table.WriteLists(output, ("mean", Result.Mean, null), ("standard error", Result.MeanError, 3));
        }

        if (Result.Covariance is { } covariance)
        {
            MatrixText.Write(output, "covariance", Names, covariance);
        }
    }

    private Table Summary()
    {
        var order = MethodChoice.UsesSeries(Result.Method) ? $", order {options.Order}" : "";
        var steps = Result.Residual is { } left ? $", {Result.Iterations} steps, residual {Table.Number(left, 2)}" : "";
        var table = new Table("method", Method + order + steps);
        table.Add("rho", $"{Table.Number(Rho)} (the squared radius)");
        if (proof is not null)
        {
            table.Add("proved", $"relative error of lambda at most {proof.Bound.Text}, {proof.Scope}");
        }

        if (Ball is { } ball)
        {
            var transform = Transform == Transform.None ? "" : $" (after {Transform.ToString().ToLowerInvariant()})";
            table.Add("columns", string.Join(", ", Names!) + transform);
            table.Add("centre", string.Join(", ", ball.Center.Select(x => Table.Number(x))));
            table.Add("rows", $"{ball.Kept} kept, {ball.Dropped} dropped outside the ball"
                + (Incomplete > 0 ? $", {Incomplete} with missing values" : ""));
        }

        return table;
    }
}
