namespace Untruncate.Cli;

internal enum ExitStatus
{
    Done = 0,
    CheckFailed = 1,
    InvalidInput = 2,
    OutsideDomain = 3,
}
