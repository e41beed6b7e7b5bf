namespace Untruncate.Core;

/// <summary>An input is malformed or past a documented limit. The message names the cause and the place.</summary>
/// <param name="message">The cause and the place, fit to show to a user.</param>
public sealed class InvalidInputException(string message) : ArgumentException(message);
