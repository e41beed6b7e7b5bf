using Untruncate.Core;

namespace Untruncate.Regression.Input;

public class DamagedFileTests
{
    private static readonly string[] Files =
    [
        ",a,b\na,1.5,0.25\nb,0.25,2\n", "\"a\" \"b\"\n\"1\" 1,5 0\n\"2\" 0 2\n", "# a b\n1\n0.5 2\n", "0,1\n1,0\n0,3\n",
        "[[1.5,0],[0,2]]", """{"columns":["a"],"data":[[1],[2]]}""", """[{"a":1},{"a":2}]""", "x\n0;1\n",
    ];

    [Fact]
    public void ADamagedFileIsReadOrRefusedButNeverCrashesAReader()
    {
        var random = new Random(9);
        for (var trial = 0; trial < 800; trial++)
        {
            var text = Files[trial % Files.Length];
            for (var edits = random.Next(1, 6); edits > 0 && text.Length > 0; edits--)
            {
                var at = random.Next(text.Length);
                text = text[..at] + random.GetString(",,;\t  \n\n\"\"#01.-ex[]{}\\", random.Next(3))
                    + text[Math.Min(text.Length, at + random.Next(5))..];
            }

            Action[] readers = [() => Read.Samples(text), () => Read.Matrix(text), () => Read.Spectrum(text)];
            foreach (var read in readers)
            {
                var fault = Record.Exception(read);
                Assert.True(fault is null or InvalidInputException, $"{text.ReplaceLineEndings("⏎")} gave {fault}");
            }
        }
    }
}
