using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Regression.Input;

public class DamagedFileTests
{
    private static readonly string[] Files =
    [
        ",a,b\na,1.5,0.25\nb,0.25,2\n", "\"a\" \"b\"\n\"1\" 1,5 0\n\"2\" 0 2\n", "# a b\n1\n0.5 2\n", "0,1\n1,0\n0,3\n",
        "[[1.5,0],[0,2]]", """{"columns":["a"],"data":[[1],[2]]}""", """[{"a":1},{"a":2}]""", "x\n0;1\n",
        "array([[1., 0.],\n [0., 2.]])", "[[1. 0.]\n [0. 2.]]", " 1.0e-04 *\n Column 1\n 1\n 0\n Column 2\n 0\n 2\n",
        "  a\na 1\nb 0\n  b\na 0\nb 2\n", "k,a\n1,0.5\n2,1\nSum,1.5\n", """{"a":{"x":1,"y":0},"b":{"x":0,"y":2}}""",
    ];

    [Fact]
    public void ADamagedFileIsReadOrRefusedButNeverCrashesAReader()
    {
        var random = new Random(9);
        for (var trial = 0; trial < 1400; trial++)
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
                Assert.True(
                    fault is null or InvalidInputException or BadFileException,
                    $"{text.ReplaceLineEndings("⏎")} gave {fault}");
            }
        }
    }
}
