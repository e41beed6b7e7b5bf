using Rationals;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A γ table for readers, laid out as in the paper and cut into blocks of columns that fit a page.</summary>
internal static class GammaPages
{
    public static void WriteText(GammaTable table, TextWriter output)
    {
        static string Power(string symbol, int exponent) => exponent == 1 ? symbol : $"{symbol}^{exponent}";
        static string Ratio(IEnumerable<int> ratio) =>
            string.Join('·', ratio.CountBy(j => j).Select(r => Power($"R{r.Key}", r.Value)));

        output.WriteLine($"""
            γ of order {table.Order}{(table.IsGeneral ? "" : ", with ζ₁ = 0")}: {table.Rows.Count} rows.
            The right side of (3.12) is μk[n] + λ̃^(1−n) Σ γ · row · column, where λk[i] is the term of order i,
            ζ[i,j,…] = Σ λk[i] λk[j] ⋯ over k, and Rj = F(v+2j)/F(v).
            """);
        foreach (var (ratios, rows) in Blocks(table))
        {
            var text = new Table(["", .. ratios.Select(ratio => $" {Ratio(ratio)}")]);
            foreach (var (row, gammas) in rows)
            {
                var structure = Structure(row, "λ̃", i => $"λk[{i}]", zeta => $"ζ[{string.Join(',', zeta)}]", Power);
                text.Add([structure, .. gammas.Select(gamma => gamma.Sign < 0 ? $"{gamma}" : $" {gamma}")]);
            }

            output.WriteLine();
            text.WriteText(output);
        }
    }

    /// <summary>A whole document, which needs only the packages that every LaTeX has.</summary>
    public static void WriteLatex(GammaTable table, TextWriter output)
    {
        static string Power(string symbol, int exponent) => exponent == 1 ? symbol : $"{symbol}^{{{exponent}}}";
        static string Zeta(IEnumerable<int> orders) => @"\zeta_{"
            + string.Join(@"\,", orders.CountBy(i => i).Select(i => i.Value == 1 ? $"{i.Key}" : $"{i.Key}:{i.Value}"))
            + "}";
        static string Ratio(IReadOnlyList<int> ratio) => @"\dfrac{"
            + string.Concat(ratio.CountBy(j => j).Select(f => Power($"F_{{v+{2 * f.Key}}}", f.Value)))
            + "}{" + Power("F_v", ratio.Count) + "}";
        static string Line(string first, IEnumerable<string> cells) =>
            string.Join(" & ", cells.Select(cell => $"${cell}$").Prepend(first)) + @" \\";

        var condition = table.IsGeneral ? "" : @", with $\zeta_1 = 0$";
        output.WriteLine($$"""
            \documentclass{article}
            \usepackage[a4paper,landscape,margin=12mm,includefoot]{geometry}
            \usepackage{amsmath,longtable}
            \renewcommand{\arraystretch}{1.5}
            \setlength{\tabcolsep}{4pt}
            \begin{document}
            \section*{Coefficients $\gamma$ of order {{table.Order}}{{condition}}}
            The right side of (3.12) in arXiv:1207.1256 is
            $\mu_k^{(n)} + \tilde\lambda^{1-n} \sum \gamma \cdot \text{row} \cdot \text{column}$.
            There are {{table.Rows.Count}} rows.
            \small
            """);
        foreach (var (ratios, rows) in Blocks(table))
        {
            output.WriteLine($@"\begin{{longtable}}{{l|{new string('r', ratios.Length)}}}");
            output.WriteLine(Line(@"\hline\rule[-3ex]{0pt}{7.5ex}", ratios.Select(Ratio)) + @" \hline\endhead");
            foreach (var (row, gammas) in rows)
            {
                var structure = Structure(row, @"\tilde\lambda", order => $@"(\lambda_k^{{({order})}})", Zeta, Power);
                output.WriteLine(Line($"${structure}$", gammas.Select(gamma => $"{gamma}")));
            }

            output.WriteLine(@"\hline\end{longtable}");
        }

        output.WriteLine(@"\end{document}");
    }

    private static string Structure(
        GammaRow row,
        string tilde,
        Func<int, string> own,
        Func<IReadOnlyList<int>, string> zeta,
        Func<string, int, string> power) => string.Join(' ', Enumerable.Repeat(tilde, row.TildePower)
            .Concat(row.Own.Select(own)).Concat(row.Zetas.Select(zeta))
            .CountBy(factor => factor).Select(factor => power(factor.Key, factor.Value)));

    /// <summary>Each block leaves out the rows that have only zeros in it.</summary>
    private static IEnumerable<(IReadOnlyList<int>[] Ratios, (GammaRow Row, Rational[] Gammas)[] Rows)> Blocks(
        GammaTable table)
    {
        static string Key(IEnumerable<int> ratio) => string.Join(' ', ratio);

        // The paper's widest table has 13 columns; past it the headings grow.
        var width = table.Ratios.Count <= 13 ? 13 : 7;
        var cells = table.Rows.Select(row => row.Entries.ToDictionary(e => Key(e.Ratio), e => e.Gamma)).ToArray();
        foreach (var ratios in table.Ratios.Chunk(width))
        {
            var keys = Array.ConvertAll(ratios, Key);
            var rows = table.Rows.Zip(cells, (row, gamma) =>
                (row, Gammas: Array.ConvertAll(keys, key => gamma.GetValueOrDefault(key, 0))));
            yield return (ratios, [.. rows.Where(row => row.Gammas.Any(gamma => !gamma.IsZero))]);
        }
    }
}
