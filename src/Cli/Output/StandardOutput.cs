using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Untruncate.Cli;

/// <summary>
/// What .NET's console leaves undone: it hides a closed pipe, and on Windows it assumes a DOS code page.
/// </summary>
internal static class StandardOutput
{
    private const int WindowsHandle = -11;
    private const int UnixDescriptor = 1;

    /// <summary>POLLERR and POLLHUP, which Linux and macOS report unasked.</summary>
    private const short Closed = 0x8 | 0x10;

    /// <summary>Windows cannot be asked about a pipe, so there it is written as a file, whose writes do fail.</summary>
    public static Stream Open() => OperatingSystem.IsWindows() && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(GetStdHandle(WindowsHandle), ownsHandle: false), FileAccess.Write, 0)
            is { CanSeek: false } pipe
        ? pipe
        : Console.OpenStandardOutput();

    /// <summary>Whether the output is a pipe that nobody reads any more, as after <c>| head</c>.</summary>
    public static bool HasLostReader()
    {
        // Asking for POLLOUT too makes macOS look at all.
        var request = new PollRequest { Descriptor = UnixDescriptor, Wanted = 0x4 };
        return !OperatingSystem.IsWindows() && Poll(ref request, 1, timeout: 0) > 0 && (request.Found & Closed) != 0;
    }

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("libc", EntryPoint = "poll")]
    private static extern int Poll(ref PollRequest requests, nuint count, int timeout);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Found;
    }

    /// <summary>Sets the encoding of the console until it is disposed. The setting would outlive the process.</summary>
    public sealed class CodePage : IDisposable
    {
        private readonly Encoding before = Console.OutputEncoding;

        public CodePage(Encoding encoding) => TrySet(encoding);

        public void Dispose() => TrySet(before);

        private static void TrySet(Encoding encoding)
        {
            try
            {
                Console.OutputEncoding = encoding;
            }
            catch (IOException)
            {
                // A process without a console has nothing to set.
            }
        }
    }
}
