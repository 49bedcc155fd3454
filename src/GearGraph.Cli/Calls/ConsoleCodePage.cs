using System.Runtime.InteropServices;
using System.Text;

namespace GearGraph.Cli.Calls;

/// <summary>A Windows console keeps its code page after a program ends, so the tool puts back the one that it found.</summary>
internal sealed class ConsoleCodePage : IDisposable
{
    private readonly Encoding original;
    private readonly Action<Encoding> set;
    private readonly PosixSignalRegistration[] interruptions;

    public ConsoleCodePage(Encoding original, Action<Encoding> set)
    {
        (this.original, this.set) = (original, set);

        // Ctrl+C and Ctrl+Break end the process without unwinding it. Later handlers run first, and may keep it alive.
        interruptions =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt),
            PosixSignalRegistration.Create(PosixSignal.SIGQUIT, Interrupt),
        ];
        set(new UTF8Encoding(encoderShouldEmitUTF8Identifier: false));
    }

    /// <summary>Null if there is nothing to put back.</summary>
    public static ConsoleCodePage? UseUtf8()
    {
        if (OperatingSystem.IsWindows())
        {
            return OfWindows();
        }

        // Else the first write looks up the locale's encoding, which is slow, and which the tool does not use.
        Console.OutputEncoding = Encoding.Default;

        // The first write would set this up too, but by then the warm-up thread has nothing left to do meanwhile.
        _ = Console.Out;
        return null;
    }

    public void Interrupt(PosixSignalContext signal)
    {
        if (!signal.Cancel)
        {
            set(original);
        }
    }

    public void Dispose()
    {
        Array.ForEach(interruptions, registration => registration.Dispose());
        set(original);
    }

    private static ConsoleCodePage? OfWindows() => Console.IsOutputRedirected && Console.IsErrorRedirected
        ? null
        : new ConsoleCodePage(Console.OutputEncoding, encoding => Console.OutputEncoding = encoding);
}
