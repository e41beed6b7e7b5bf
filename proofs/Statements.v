(** * The theorems

    Each theorem is named after a claim of the ledger (`untruncate verify`), and claims.tsv pairs
    them. They mention nothing but Definitions.v, Coq's library and Coquelicot. *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions.
From Untruncate Require Inequalities.

(** ** Section 2: combinatorics *)

(** ** Section 3: the expansion *)

(** (3.14) Fᵥ₊₄Fᵥ/Fᵥ₊₂² > (v + 2)/(v + 4). *)
Theorem merkle_inequality : forall v x, 0 < v -> 0 < x ->
  F (v + 4) x * F v x / F (v + 2) x ^ 2 > (v + 2) / (v + 4).
Proof. exact Inequalities.merkle. Qed.

(** ** Section 4: the first two corrections *)

(** (4.20) Ξ > 0. *)
Theorem xi_for_all_x : forall v x, 0 < v -> 0 < x -> 0 < Xi v x.
Proof. exact Inequalities.Xi_pos. Qed.

(** ** Sections 1 and 2: the integrals over the ball *)

(** ** Appendix A: the Jacobian, and injectivity *)

(** ** Appendix B: the domain *)
