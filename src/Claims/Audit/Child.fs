namespace Untruncate.Claims

open System
open System.Collections.Concurrent
open System.ComponentModel
open System.Diagnostics
open System.IO
open System.Text
open System.Threading
open Untruncate.Core

type internal Heard =
    | Line of string
    | Silence
    | Ended

/// One run of a program, started without a shell. Whatever it writes, the memory held for it is bounded.
[<Sealed>]
type internal Child(command: string list) =
    /// Room for 20,000 numbers, several times over. A longer line is cut in pieces, which are not JSON.
    static let longestLine = 1 <<< 22

    /// How much of the end of standard error is kept.
    static let lastWords = 600

    let mark = Guid.NewGuid().ToString "N"
    let lines = new BlockingCollection<string>(2)
    let stop = new CancellationTokenSource()
    let errors = StringBuilder()

    let running =
        let start = ProcessStartInfo(command.Head, command.Tail)
        start.RedirectStandardInput <- true
        start.RedirectStandardOutput <- true
        start.RedirectStandardError <- true
        start.Environment[Descendants.variable] <- mark

        try
            Process.Start start
        with :? Win32Exception as error ->
            raise (
                InvalidInputException(
                    $"Cannot start '{command.Head}': {Win32Exception(error.NativeErrorCode).Message}. "
                    + "No shell is used, so give the program and each argument as a word of its own: "
                    + "-- python3 adapter.py"
                )
            )

    let input = running.StandardInput.BaseStream

    /// Hands on what a stream holds, until its end or until the run is over.
    let pump (stream: Stream) (take: string -> unit) (finish: unit -> unit) : Thread =
        let run () =
            use reader = new StreamReader(stream, Encoding.UTF8, false)
            let block = Array.zeroCreate<char> 16384

            try
                Seq.initInfinite (fun _ -> reader.Read(block, 0, block.Length))
                |> Seq.takeWhile (fun count -> count > 0 && not stop.IsCancellationRequested)
                |> Seq.iter (fun count -> take (String(block, 0, count)))

                finish ()
            with
            | :? IOException
            | :? OperationCanceledException -> ()

        let thread = Thread(run, IsBackground = true)
        thread.Start()
        thread

    let line = StringBuilder()

    let endLine () =
        let text = line.ToString().Trim().TrimStart '\uFEFF'
        line.Clear() |> ignore

        if text.Length > 0 then
            lines.Add(text, stop.Token)

    let takeOutput (text: string) =
        for c in text do
            if c = '\n' || line.Append(c).Length >= longestLine then
                endLine ()

    let takeErrors (text: string) =
        lock errors (fun () -> errors.Append(text).Remove(0, max 0 (errors.Length - lastWords)) |> ignore)

    let errorPump = pump running.StandardError.BaseStream takeErrors ignore

    do
        pump running.StandardOutput.BaseStream takeOutput (endLine >> lines.CompleteAdding)
        |> ignore

    /// Returns at once, also if the program does not read. A broken pipe shows as the end of its output.
    member _.Send(text: string) : unit =
        input.WriteAsync(ReadOnlyMemory(Encoding.UTF8.GetBytes(text + "\n"))).AsTask()
        |> ignore

    /// The next line that is not blank.
    member _.Listen(patience: TimeSpan) : Heard =
        let clock = Stopwatch.StartNew()

        // A descendant may keep the pipe open after the program has ended, so that has to be polled.
        let poll (_: int) =
            let hadEnded = running.HasExited
            let left = Math.Clamp((patience - clock.Elapsed).TotalMilliseconds, 0.0, 200.0)
            let mutable text = ""

            if lines.TryTake(&text, int (ceil left)) then
                Some(Line text)
            elif lines.IsCompleted || hadEnded then
                Some Ended
            elif clock.Elapsed >= patience then
                Some Silence
            else
                None

        // A poll waits 200 ms at most, and gives an answer once the patience is spent.
        Seq.initInfinite id |> Seq.pick poll

    member _.CloseInput() : unit = input.Dispose()

    /// The exit status, if there is one by now, and the end of standard error.
    member _.Farewell(hasEnded: bool) : string =
        let status =
            if not hasEnded then
                ""
            elif running.WaitForExit 1000 then
                $"it ended with status {running.ExitCode}"
            else
                "it closed its output"

        errorPump.Join(if hasEnded then 200 else 0) |> ignore

        match lock errors (fun () -> errors.ToString().Trim()) with
        | "" -> status
        | text -> $"{status}; its standard error ends in: {text}"

    /// Gives the program so long to finish by itself, and then ends it and its descendants.
    member this.End(grace: TimeSpan) : unit =
        stop.Cancel()

        if grace > TimeSpan.Zero then
            this.CloseInput()
            running.WaitForExit grace |> ignore

        Descendants.kill running mark
        this.CloseInput()
