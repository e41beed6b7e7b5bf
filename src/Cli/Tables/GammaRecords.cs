using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A γ table for programs: only the entries that are not zero, named by perturbative orders.</summary>
internal static class GammaRecords
{
    public static void WriteJson(GammaTable table, TextWriter output) => Json.Print(output, json =>
    {
        json.WriteNumber("order", table.Order);
        json.WriteBoolean("general", table.IsGeneral);
        json.WriteList("rows", table.Rows, row =>
        {
            json.WriteStartObject();
            json.WriteList("own", row.Own, json.WriteNumberValue);
            json.WriteList("zetas", row.Zetas, zeta => json.WriteRawValue($"[{string.Join(',', zeta)}]"));
            json.WriteList("entries", row.Entries, entry =>
            {
                json.WriteStartObject();
                json.WriteList("ratio", entry.Ratio, json.WriteNumberValue);
                json.WriteString("gamma", entry.Gamma.ToString());
                json.WriteEndObject();
            });
            json.WriteEndObject();
        });
    });

    /// <summary>γ takes two columns, because a spreadsheet reads 1/2 as a date and -1/2 as a formula.</summary>
    public static void WriteCsv(GammaTable table, TextWriter output)
    {
        static string List(IEnumerable<int> orders) => $"[{string.Join(' ', orders)}]";

        var csv = new Table("own", "zetas", "ratio", "numerator", "denominator");
        foreach (var row in table.Rows)
        {
            var (own, zetas) = (List(row.Own), $"[{string.Join(' ', row.Zetas.Select(List))}]");
            foreach (var (ratio, gamma) in row.Entries)
            {
                csv.Add(own, zetas, List(ratio), $"{gamma.Numerator}", $"{gamma.Denominator}");
            }
        }

        csv.WriteCsv(output);
    }
}
