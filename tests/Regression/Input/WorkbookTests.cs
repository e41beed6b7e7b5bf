using System.IO.Compression;

namespace Untruncate.Regression.Input;

public class WorkbookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    [Fact]
    public void ATableMayStandAnywhereBelowATitle()
    {
        var book = Book("A1=Survey B3=a C3=b B4:0.1 C4:0.30000000000000004 B5:2 B6=1.5 C6:-1E-3");
        var (points, names, warnings) = Read.Samples(book);
        Assert.Equal([[0.1, 0.30000000000000004], [1.5, -0.001]], points);
        Assert.Equal(["a", "b"], names);
        Assert.Contains("1 row with a missing value was left out, at row 5", warnings);
    }

    [Fact]
    public void TheFirstFilledSheetIsReadUnlessAnotherIsNamed()
    {
        var book = Book("", "A1:0.5 A2:1.5", "A1:2.5 A2:3.5");
        Assert.Equal([[0.5], [1.5]], Read.Samples(book).Points);
        Assert.Contains("'S2' was read", Read.Samples(book).Warnings);
        Assert.Equal([[2.5], [3.5]], Read.Samples(book, new() { Worksheet = "s3" }).Points);
        Assert.Equal([[2.5], [3.5]], Read.Samples(book, new() { Worksheet = "3" }).Points);
        Read.Refused(() => Read.Samples(book, new() { Worksheet = "other" }), "no sheet 'other'|'S1'");
    }

    [Fact]
    public void BadCellsAndDamagedFilesAreRefused()
    {
        Read.Refused(() => Read.Samples(Book("A1:0.5 A2:1.5 A3=oops")), "row 3, column 1|'oops'");
        Read.Refused(() => Read.Samples(Book("A1:0.5 B1:0.5 A2:1.5 B2!#DIV/0!")), "row 2, column 2|#DIV/0!");
        Read.Refused(() => Read.Samples(Book("A1:0.5")[..200]), "not a readable Excel workbook");
    }

    [Fact]
    public void AHiddenSheetIsReadOnlyWhenItIsAskedFor()
    {
        var book = Book(" A1:0.5 A2:1.5", "A1:2.5 A2:3.5");
        Assert.Equal([[2.5], [3.5]], Read.Samples(book).Points);
        Assert.Contains("'S1' (hidden)", Read.Samples(book).Warnings);
        Assert.Equal([[0.5], [1.5]], Read.Samples(book, new() { Worksheet = "1" }).Points);
    }

    [Fact]
    public void CellsFarFromTheDataCostNoTime()
    {
        Assert.Equal([[0.5], [1.5]], Read.Samples(Book("A1:0.5 XFD1~ A2:1.5 A1048576~")).Points);
        Read.Refused(() => Read.Samples(Book("A1:0.5 XFD1048576=x")), "row 1048576 and column 16384|stray");
    }

    [Fact]
    public void AFormulaThatWasNeverComputedIsNoMissingValue()
    {
        var book = Book("A1=a B1=b A2:0.5 B2?A2*2 A3:1.5 B3?A3*2");
        Read.Refused(() => Read.Samples(book), "row 2, column 2 ('b')|formula has no stored value");
        Assert.Equal([[0.5], [1.5]], Read.Samples(book, new() { Columns = "a" }).Points);
    }

    /// <summary>
    /// A minimal xlsx. A cell is its address, then : and a number, = and a text, ! and an error, ? and a formula, or ~
    /// for a format alone. A sheet that starts with a space is hidden.
    /// </summary>
    private static byte[] Book(params string[] sheets)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
            void Add(string name, string xml)
            {
                using var part = new StreamWriter(zip.CreateEntry(name).Open());
                part.Write(xml);
            }

            string State(int n) => sheets[n - 1].StartsWith(' ') ? "hidden" : "visible";
            var list = Each(n => $"<sheet name='S{n}' sheetId='{n}' state='{State(n)}' r:id='r{n}'/>");
            Add("xl/workbook.xml",
                $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{list}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>"
                + Each(n => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>")
                + "</Relationships>");
            foreach (var (i, sheet) in sheets.Index())
            {
                var rows = sheet.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .GroupBy(cell => string.Concat(cell.SkipWhile(char.IsLetter).TakeWhile(char.IsDigit)))
                    .Select(row => $"<row r='{row.Key}'>{string.Concat(row.Select(Cell))}</row>");
                Add($"xl/worksheets/sheet{i + 1}.xml",
                    $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData></worksheet>");
            }
        }

        return bytes.ToArray();
    }

    private static string Cell(string cell)
    {
        var mark = cell.IndexOfAny([':', '!', '=', '?', '~']);
        var (start, value) = ($"<c r='{cell[..mark]}'", cell[(mark + 1)..]);
        return cell[mark] switch
        {
            ':' => $"{start}><v>{value}</v></c>",
            '!' => $"{start} t=\"e\"><v>{value}</v></c>",
            '?' => $"{start}><f>{value}</f><v></v></c>",
            '~' => $"{start} s='0' t='n'></c>",
            _ => $"{start} t='inlineStr'><is><t>{value}</t></is></c>",
        };
    }
}
