/// Ends a program together with all that it started.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Descendants

open System
open System.ComponentModel
open System.Diagnostics
open System.IO

/// A process whose parent has ended is in no tree any more, but it still has this variable in its environment.
let variable: string = "UNTRUNCATE_AUDIT"

/// A process may end, or turn out to be another user's, at any moment.
let private unlessGone (otherwise: 'T) (action: unit -> 'T) : 'T =
    try
        action ()
    with
    | :? IOException
    | :? UnauthorizedAccessException
    | :? Win32Exception
    | :? ArgumentException
    | :? InvalidOperationException
    | :? AggregateException -> otherwise

/// The parent and the start time: fields 4 and 22 of /proc/PID/stat. The name before them may hold any character.
let private origin (id: int) : (int * uint64) option =
    let stat = unlessGone "" (fun () -> File.ReadAllText $"/proc/{id}/stat")
    let fields = stat.Substring(stat.LastIndexOf ')' + 1).Split ' '

    if fields.Length > 20 then
        Some(int fields[2], uint64 fields[20])
    else
        None

/// The processes that carry the mark or are among the roots, with all below them. Only those younger than this one
/// are looked at. Process.Kill can end a tree too, but finds no orphan.
let private family (roots: int list) (mark: string) : int list =
    let own = origin Environment.ProcessId |> Option.fold (fun _ -> snd) 0UL

    let parents =
        [
            for folder in Directory.EnumerateDirectories "/proc" do
                let isProcess, id = Int32.TryParse(Path.GetFileName folder)

                match (if isProcess then origin id else None) with
                | Some(parent, started) when started >= own -> id, parent
                | _ -> ()
        ]

    let carries (id: int) =
        unlessGone false (fun () -> File.ReadAllText($"/proc/{id}/environ").Contains $"{variable}={mark}")

    let below (generation: int list) =
        match parents |> List.filter (fun (_, parent) -> List.contains parent generation) with
        | _ when generation.IsEmpty -> None
        | children -> Some(generation, List.map fst children)

    // The table is not read in one instant, so an id that is used again could close a cycle. No true line is longer.
    Seq.unfold below (roots @ List.filter carries (List.map fst parents))
    |> Seq.truncate (parents.Length + 1)
    |> List.concat
    |> List.distinct

let kill (root: Process) (mark: string) : unit =
    let killFamily (round: int) =
        let ids = family (if round = 1 && not root.HasExited then [ root.Id ] else []) mark

        for id in ids do
            unlessGone () (fun () ->
                use relative = Process.GetProcessById id
                relative.Kill())

        ids.IsEmpty

    // One that forks meanwhile is caught in the next round.
    if OperatingSystem.IsLinux() && Directory.Exists "/proc/self" then
        seq { 1..20 } |> Seq.exists killFamily |> ignore
    else
        unlessGone () (fun () -> root.Kill true)

    root.WaitForExit 1000 |> ignore
