using System.IO.Compression;
using System.Text;

namespace Untruncate.Regression.Input;

public class BinaryFileTests
{
    private const string Header = "'fortran_order': False, 'shape': (1, 2)";

    [Theory]
    [InlineData("<f8", "000000000000E03F00000000000000C0", 0.5, -2)]
    [InlineData(">f8", "3FE0000000000000C000000000000000", 0.5, -2)]
    [InlineData("<f4", "CDCCCC3D000000C0", (double)0.1f, -2)]
    [InlineData(">f4", "3DCCCCCDC0000000", (double)0.1f, -2)]
    [InlineData("<i8", "0001000000000000FEFFFFFFFFFFFFFF", 256, -2)]
    [InlineData(">i4", "00000100FFFFFFFE", 256, -2)]
    [InlineData("<i2", "0001FEFF", 256, -2)]
    [InlineData("|i1", "05FE", 5, -2)]
    [InlineData("|u1", "05FE", 5, 254)]
    [InlineData(">u2", "0100FFFE", 256, 65534)]
    [InlineData("<u4", "00010000FEFFFFFF", 256, 4294967294)]
    [InlineData("<u8", "00010000000000000000000000000080", 256, 9223372036854775808.0)]
    public void EveryNumericTypeOfNumpyIsRead(string type, string data, double first, double second) =>
        Assert.Equal([[first, second]], Read.Samples(Npy($"'descr': '{type}', {Header}", data)).Points);

    [Theory]
    [InlineData(1, "False", "090107030508")]
    [InlineData(2, "True", "090705010308")]
    [InlineData(3, "True", "090705010308")]
    public void BothOrdersAndEveryVersionGiveTheSameRows(byte version, string isFortran, string data) => Assert.Equal(
        [[9, 1], [7, 3], [5, 8]],
        Read.Samples(Npy($"'shape': (3, 2), 'fortran_order': {isFortran}, 'descr': '|u1'", data, version)).Points);

    [Fact]
    public void AVectorIsAColumnAndNaNIsMissing()
    {
        var read = Read.Samples(
            Npy("'descr': '>f4', 'fortran_order': False, 'shape': (3,)", "3F0000007FC00000C0000000"));
        Assert.Equal([[0.5], [-2]], read.Points);
        Assert.Contains("at row 2", read.Warnings);
    }

    [Theory]
    [InlineData("'descr': '<c16', " + Header, "", "complex")]
    [InlineData("'descr': '|O', " + Header, "", "pickled")]
    [InlineData("'descr': '<f2', " + Header, "", "16 bits")]
    [InlineData("'descr': [('a', '<f8')], " + Header, "", "named fields")]
    [InlineData("'descr': '|u1', 'fortran_order': False, 'shape': (1, 1, 1)", "00", "3 dimensions")]
    [InlineData("'descr': '|u1', " + Header, "05", "cut short")]
    [InlineData("'descr': '|u1', " + Header, "050607", "several arrays")]
    [InlineData("'descr': '|u1', 'fortran_order': True, 'shape': (999999999999999999, 99)", "05", "cut short")]
    [InlineData("'descr': '|u1', 'fortran_order': False, 'shape': (1, 999999999999)", "05", "limit")]
    [InlineData("'descr': '|u1', 'fortran_order': False, 'shape': (0, 2)", "", "is empty")]
    [InlineData("'descr': '>f4', " + Header, "3F0000007F800000", "row 1, column 2|not a finite number")]
    [InlineData("'descr': '|u1'", "05", "damaged")]
    public void OtherArraysAreRefusedByName(string header, string data, string cause) =>
        Read.Refused(() => Read.Samples(Npy(header, data)), cause);

    [Theory]
    [InlineData("--rho 9 --samples", "a;b\n0,5;1\n-1;0,25\n0,1;-0,7\n")]
    [InlineData("--rho 9 --covariance", "[[1,0],[0,0.5]]")]
    [InlineData("--batch", "{\"rho\":6,\"mu\":[1]}\n{\"rho\":7,\"mu\":[1]}\n")]
    public void GzipChangesNothingEvenInSeveralParts(string flags, string text)
    {
        var plain = Run.Of($"reconstruct {flags} -", text);
        Assert.Equal(0, plain.Status);
        Assert.Equal(plain, Run.Of($"reconstruct {flags} -".Split(' '), [.. Gzip(text[..9]), .. Gzip(text[9..])]));
    }

    /// <summary>In a process of its own, since .NET settles once and for all how strictly it unpacks.</summary>
    [Fact]
    public void AGzipFileThatIsCutShortIsRefused()
    {
        using var tool = Run.Start("truncate --rho 6 --spectrum -");
        tool.StandardInput.BaseStream.Write(Gzip("0.5\n0.25\n0.125\n").AsSpan(..^12));
        tool.StandardInput.Close();
        Assert.Contains("cut short", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(2, tool.ExitCode);
    }

    private static byte[] Gzip(string text)
    {
        using var bytes = new MemoryStream();
        using (var packed = new GZipStream(bytes, CompressionLevel.Fastest))
        {
            packed.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    private static byte[] Npy(string members, string data, byte version = 1)
    {
        var header = Encoding.UTF8.GetBytes($"{{{members}, }}  \n");
        byte[] length = [(byte)header.Length, .. new byte[version == 1 ? 1 : 3]];
        return [0x93, .. "NUMPY"u8, version, 0, .. length, .. header, .. Convert.FromHexString(data)];
    }
}
