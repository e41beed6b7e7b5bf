(** * The definitions

    Everything that Statements.v mentions is defined here, from Coq's real numbers and Coquelicot's
    integrals and derivatives. Equation numbers are those of Palombi and Toti, arXiv:1207.1256.
    Axes are numbered from 0 to v - 1. KnownValues.v evaluates the definitions where the answer is
    known.

    The body of a \sum or \prod runs to the next + or -. *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
Export ListNotations.
Open Scope R_scope.

(** ** Vectors, sums and products *)

(** A vector of R^v is a sequence, of which only the first v entries matter. *)
Definition vec := nat -> R.

Definition vcons (a : R) (x : vec) : vec := fun i => match i with O => a | S j => x j end.

Fixpoint Sum (n : nat) (x : vec) : R :=
  match n with O => 0 | S m => x O + Sum m (fun i => x (S i)) end.
Fixpoint Prod (n : nat) (x : vec) : R :=
  match n with O => 1 | S m => x O * Prod m (fun i => x (S i)) end.

Notation "\sum_ ( i < n ) e" := (Sum n (fun i : nat => e))
  (at level 41, e at level 41, i name, n at level 50, format "\sum_ ( i  <  n )  e").
Notation "\prod_ ( i < n ) e" := (Prod n (fun i : nat => e))
  (at level 41, e at level 41, i name, n at level 50, format "\prod_ ( i  <  n )  e").

Definition list_total {A} (f : A -> R) : list A -> R := fold_right (fun a rest => f a + rest) 0.
Definition list_product {A} (f : A -> R) : list A -> R := fold_right (fun a rest => f a * rest) 1.

Definition kronecker (j k : nat) : R := if j =? k then 1 else 0.
Definition positive (v : nat) (x : vec) : Prop := forall k, (k < v)%nat -> 0 < x k.
Definition same (v : nat) (x y : vec) : Prop := forall k, (k < v)%nat -> x k = y k.
Definition mean (v : nat) (x : vec) : R := Sum v x / INR v.
Definition norm2 (v : nat) (x : vec) : R := \sum_(i < v) x i ^ 2.

(** x with a for its entry k, and the partial derivative ∂ₖf. *)
Definition update (x : vec) (k : nat) (a : R) : vec := fun i => if i =? k then a else x i.
Definition partial (k : nat) (f : vec -> R) (x : vec) : R := Derive (fun t => f (update x k t)) (x k).

(** ∂ₖf exists at x, and has this value. *)
Definition is_partial (k : nat) (f : vec -> R) (x : vec) (slope : R) : Prop :=
  is_derive (fun t => f (update x k t)) (x k) slope.

(** The determinant, by expansion along the first row. *)
Definition skip (k i : nat) : nat := if i <? k then i else S i.
Fixpoint det (n : nat) (A : nat -> nat -> R) : R :=
  match n with
  | O => 1
  | S m => \sum_(j < S m) (-1) ^ j * A O j * det m (fun k l => A (S k) (skip j l))
  end.

(** A matrix times a vector. *)
Definition times (v : nat) (A : nat -> nat -> R) (y : vec) : vec := fun k => \sum_(j < v) A k j * y j.

(** A list of axes of R^v, and how often it holds the axis k. *)
Definition axes (v : nat) (I : list nat) : Prop := List.Forall (fun i => (i < v)%nat) I.
Notation count I k := (count_occ Nat.eq_dec I k).

(** ** Section 1: the truncation map *)

(** The integral of f over the ball |x|² ≤ ρ of R^v, one coordinate after another. *)
Fixpoint Ball (v : nat) (rho : R) (f : vec -> R) : R :=
  match v with
  | O => f (fun _ => 0)
  | S w => RInt (fun a => Ball w (rho - a * a) (fun x => f (vcons a x))) (- sqrt rho) (sqrt rho)
  end.

(** (1.2): the normal density, and α with the indices I. *)
Definition delta (y eta : R) : R := exp (- y ^ 2 / (2 * eta)) / sqrt (2 * PI * eta).
Definition density (v : nat) (lambda x : vec) : R := \prod_(j < v) delta (x j) (lambda j).
Definition alpha (v : nat) (rho : R) (lambda : vec) (I : list nat) : R :=
  Ball v rho (fun x => fold_right (fun k rest => x k ^ 2 / lambda k * rest) 1 I * density v lambda x).

(** (1.1): μ = τ(λ). *)
Definition tau (v : nat) (rho : R) (lambda : vec) : vec :=
  fun k => lambda k * alpha v rho lambda [k] / alpha v rho lambda [].

(** The mean of f over the ball under a weight w. E is that of the truncated normal law. *)
Definition average (v : nat) (rho : R) (w f : vec -> R) : R :=
  Ball v rho (fun x => f x * w x) / Ball v rho w.
Definition E (v : nat) (rho : R) (lambda : vec) : (vec -> R) -> R := average v rho (density v lambda).
Definition cov (v : nat) (rho : R) (lambda : vec) (f g : vec -> R) : R :=
  E v rho lambda (fun x => (f x - E v rho lambda f) * (g x - E v rho lambda g)).

(** The density up to a factor, in θₖ = 1/2λₖ. On a ball it serves for any real θ. *)
Definition weight (v : nat) (theta x : vec) : R := exp (- (\sum_(i < v) theta i * x i ^ 2)).
Definition Etheta (v : nat) (rho : R) (theta : vec) : (vec -> R) -> R := average v rho (weight v theta).
Definition tau_theta (v : nat) (rho : R) (theta : vec) : vec :=
  fun k => Etheta v rho theta (fun x => x k ^ 2).

(** (1.3) *)
Definition domain (v : nat) (rho : R) (mu : vec) : Prop :=
  positive v mu /\ forall k, (k < v)%nat -> Sum v mu + 2 * mu k < rho.

(** ** Sections 1 and 2: turning the axes, adding axes, and higher derivatives *)

(** Q Qᵀ = Qᵀ Q = I, and the matrix Q diag(d) Qᵀ. *)
Definition orthogonal (v : nat) (Q : nat -> nat -> R) : Prop :=
  forall k l, (k < v)%nat -> (l < v)%nat ->
  \sum_(i < v) Q k i * Q l i = kronecker k l /\ \sum_(i < v) Q i k * Q i l = kronecker k l.
Definition rotated (v : nat) (Q : nat -> nat -> R) (d : vec) (i j : nat) : R :=
  \sum_(k < v) Q i k * d k * Q j k.

(** λ with two more copies of λₖ in front, for each k of I. *)
Definition with_copies (lambda : vec) (I : list nat) : vec :=
  fold_right (fun k rest => vcons (lambda k) (vcons (lambda k) rest)) lambda I.

(** ∂ for a list of axes; that all of these exist at every positive λ; and (2λₖ∂ₖ)ʲ. *)
Definition partials (K : list nat) (f : vec -> R) : vec -> R := fold_right partial f K.
Definition smooth (v : nat) (f : vec -> R) : Prop :=
  forall K k lambda, axes v K -> (k < v)%nat -> positive v lambda ->
  exists slope, is_partial k (partials K f) lambda slope.
Fixpoint scaled_partial_power (k j : nat) (f : vec -> R) (lambda : vec) : R :=
  match j with O => f lambda | S i => 2 * lambda k * partial k (scaled_partial_power k i f) lambda end.

(** ** Tallis's limit, where every λₖ is λ̃. There x stands for ρ/λ̃. *)

(** The χ² distribution function with v > 0 degrees of freedom, v real. *)
Definition chi2_weight (v t : R) : R := Rpower t (v / 2 - 1) * exp (- t / 2).
Definition F (v x : R) : R :=
  RInt_gen (chi2_weight v) (at_right 0) (at_point x)
  / RInt_gen (chi2_weight v) (at_right 0) (Rbar_locally p_infty).

(** (1.4) *)
Definition T (v rho lambda : R) : R := lambda * F (v + 2) (rho / lambda) / F v (rho / lambda).

(** (4.7) *)
Definition D (v x : R) : R := (v + 2) * (F (v + 4) x / F v x) - v * (F (v + 2) x / F v x) ^ 2.

(** (4.20) *)
Definition Xi (v x : R) : R :=
  F (v + 6) x / F v x + F (v + 4) x * F (v + 2) x / F v x ^ 2
  - 2 * (F (v + 6) x / F (v + 4) x) * (F (v + 2) x / F v x) ^ 2.

(** Fᵥ₊ⱼ/Fᵥ *)
Definition ratio (v : nat) (x : R) (j : nat) : R := F (INR v + INR j) x / F (INR v) x.

(** (3.13) and (3.15): the Jacobian 𝒥, and what is printed for its inverse. *)
Definition tallis_J (v : nat) (x : R) (k j : nat) : R :=
  ((1 + 2 * kronecker k j) * ratio v x 4 - ratio v x 2 ^ 2) / 2.
Definition tallis_J_inverse (v : nat) (x : R) (k j : nat) : R :=
  (((INR v + 2) * kronecker k j - 1) * ratio v x 4 - (INR v * kronecker k j - 1) * ratio v x 2 ^ 2)
  / (ratio v x 4 * D (INR v) x).

(** ** Section 2: combinatorics *)

(** (2m - 1)!! *)
Fixpoint odd_factorial (m : nat) : R :=
  match m with O => 1 | S k => (2 * INR k + 1) * odd_factorial k end.

(** f(k - 1), or 0 at k = 0. *)
Definition previous (f : nat -> R) (k : nat) : R := match k with O => 0 | S j => f j end.

(** The triangle t with t(0, 0) = 1 and t(n + 1, k) = factor(n, k) t(n, k) + t(n, k - 1). *)
Fixpoint triangle (factor : nat -> nat -> R) (n k : nat) : R :=
  match n with
  | O => kronecker k 0
  | S m => factor m k * triangle factor m k + previous (triangle factor m) k
  end.
Definition binomial := triangle (fun _ _ => 1).
Definition stirling1 := triangle (fun n _ => INR n).
Definition stirling2 := triangle (fun _ k => INR k).

(** (2.2) *)
Definition Delta (v : nat) (I : list nat) : R := \prod_(k < v) odd_factorial (count I k).

(** (2.6): the sum over all pairings of a list of 2n indices. The first index is paired with each
    later one, and then the rest are paired. *)
Fixpoint pair_with (i : nat) (later : list nat) (rest : list nat -> R) : R :=
  match later with
  | [] => 0
  | j :: others => kronecker i j * rest others + pair_with i others (fun J => rest (j :: J))
  end.
Fixpoint pairings (n : nat) (I : list nat) : R :=
  match n, I with S m, i :: later => pair_with i later (pairings m) | _, _ => 1 end.

(** (2.12): (2λ∂)ʲ for a function of one variable. *)
Fixpoint euler_power (j : nat) (f : R -> R) (y : R) : R :=
  match j with O => f y | S i => 2 * y * Derive (euler_power i f) y end.

(** (2.14): cⱼᵣ(n) is a sum over r ≥ l₁ ≥ l₂ ≥ … with j - r levels. *)
Fixpoint nested_sum (n levels top : nat) : R :=
  match levels with
  | O => 1
  | S rest => \sum_(l < S top) (2 * INR (n + l) + 1) * nested_sum n rest l
  end.
Definition c (j r n : nat) : R := nested_sum n (j - r) r.

(** The form of the sums in (2.19) to (2.21), and the right side of (2.19). Terms with t < r vanish
    with their binomial. *)
Definition stirling_sum (j r n : nat) (f : nat -> R) : R :=
  \sum_(t < S j) (-2) ^ (j - t) * (odd_factorial (n + t) / odd_factorial (n + r)) * stirling2 j t * f t.
Definition c_closed (j r n : nat) : R := stirling_sum j r n (fun t => binomial t r).

(** (2.28) to (2.31): Σ factor(0, q₀) factor(1, q₁) … f(q₀ + q₁ + …), with each qᵢ from 0 to mᵢ. *)
Fixpoint over_axes (v : nat) (m : nat -> nat) (factor : nat -> nat -> R) (f : nat -> R) : R :=
  match v with
  | O => f O
  | S w => \sum_(q < S (m O)) factor O q *
             over_axes w (fun i => m (S i)) (fun i => factor (S i)) (fun j => f (q + j)%nat)
  end.

(** (3.16): the lists top ≥ k₁ ≥ k₂ ≥ … ≥ 0 of a given length. *)
Fixpoint summands (levels top : nat) : list (list nat) :=
  match levels with
  | O => [[]]
  | S rest => flat_map (fun k => map (cons k) (summands rest k)) (seq 0 (S top))
  end.

(** ** Section 3: the expansion about λ̃ *)

(** The coefficient of εⁿ in f(ε). *)
Definition taylor (f : R -> R) (n : nat) : R := Derive_n f n 0 / INR (fact n).

Section Expansion.

(** [tilde] is λ̃, and [l n k] is λₖ⁽ⁿ⁾ for n ≥ 1. *)
Variables (v : nat) (rho tilde : R) (l : nat -> vec).

(** (3.1), cut after order N, and the coefficients of εⁿ in Rₖ = αₖ/α and in μₖ along it. *)
Definition path (N : nat) (e : R) : vec := fun k => tilde + \sum_(m < N) l (S m) k * e ^ S m.
Definition R_term (N n k : nat) : R :=
  taylor (fun e => alpha v rho (path N e) [k] / alpha v rho (path N e) []) n.
Definition mu_term (N n k : nat) : R := taylor (fun e => tau v rho (path N e) k) n.

(** (3.4): μₖ⁽ⁿ⁾ for n ≥ 1, where μ̃ = T(λ̃). *)
Definition splitting (mu : vec) (n k : nat) : R := kronecker n 1 * (mu k - T (INR v) rho tilde).

(** (3.3): l is the series of μ up to order N. *)
Definition solves (mu : vec) (N : nat) : Prop :=
  forall n k, (1 <= n <= N)%nat -> (k < v)%nat -> mu_term n n k = splitting mu n k.

(** (3.12): 𝒢ₖ⁽ⁿ⁾ - μₖ⁽ⁿ⁾, which is what the lower orders leave over at order n. *)
Definition known_term (n k : nat) : R := - mu_term (n - 1) n k.

(** (3.21) to (3.23): [zeta [1; 1; 2]] is Σₖ (λₖ⁽¹⁾)² λₖ⁽²⁾. *)
Definition monomial (orders : list nat) (k : nat) : R := list_product (fun m => l m k) orders.
Definition zeta (orders : list nat) : R := Sum v (monomial orders).

(** A row of a γ table, (3.16) and (3.24). Its structure is a power of λ̃, times terms of the axis k
    itself, times some ζ. An entry (γ, [3; 1]) stands for γ Fᵥ₊₆Fᵥ₊₂/Fᵥ². *)
Record row := Row {
  tilde_power : nat; own : list nat; zetas : list (list nat); entries : list (R * list nat) }.
Definition orders (r : row) : list nat := own r ++ concat (zetas r).
Definition structure (r : row) (k : nat) : R :=
  tilde ^ tilde_power r * monomial (own r) k * list_product zeta (zetas r).
Definition entry_value (e : R * list nat) : R :=
  fst e * list_product (fun j => ratio v (rho / tilde) (2 * j)) (snd e).
Definition table_value (table : list row) (k : nat) : R :=
  list_total (fun r => structure r k * list_total entry_value (entries r)) table.

End Expansion.

(** The table gives the known term of order n, for all v, ρ, λ̃ and lower terms. If it is not
    general, it need do so only where ζ₁ = 0. *)
Definition is_table (n : nat) (general : bool) (table : list row) : Prop :=
  forall v rho tilde l k, 0 < rho -> 0 < tilde -> (k < v)%nat ->
    (general = false -> zeta v l [1%nat] = 0) ->
    known_term v rho tilde l n k = table_value v rho tilde l table k / tilde ^ (n - 1).

(** Tables 1 to 3 as printed: the χ² ratios of the columns, then each row's structure and γ. *)
Definition line power own zetas gammas columns : row := Row power own zetas (combine gammas columns).
Definition table (columns : list (list nat)) : list (list (list nat) -> row) -> list row :=
  map (fun line => line columns).

Section Tables.
Local Open Scope nat_scope.

Definition table_1 := table [[3]; [2;1]; [1;1;1]; [2]; [1;1]] [
  line 0 [1;1] []     [  -1;   0;    0;   1;    0]%R;
  line 0 [1] [[1]]    [-1/2; 1/2;    0;   0;    0]%R;
  line 0 [] [[1];[1]] [-1/8; 3/8; -1/4;   0;    0]%R;
  line 0 [] [[1;1]]   [-1/4; 1/4;    0; 1/2; -1/2]%R].

Definition table_2 := table [[4]; [3;1]; [2;2]; [3]; [2;1]; [2]; [1;1]] [
  line 0 [1;1;1] []   [  -1;   0;   0;    2;    0;   -1;   0]%R;
  line 0 [1] [[1;1]]  [-1/4;   0; 1/4;  1/2; -1/2;    0;   0]%R;
  line 0 [] [[1;1;1]] [-1/6; 1/6;   0;  1/2; -1/2; -1/2; 1/2]%R;
  line 1 [1;2] []     [   0;   0;   0;   -2;    0;    2;   0]%R;
  line 1 [1] [[2]]    [   0;   0;   0; -1/2;  1/2;    0;   0]%R;
  line 1 [] [[1;2]]   [   0;   0;   0; -1/2;  1/2;    1;  -1]%R].

Definition table_3 := table
  [[5]; [4;1]; [3;2]; [2;2;1]; [4]; [3;1]; [2;2]; [2;1;1]; [3]; [2;1]; [1;1;1]; [2]; [1;1]] [
  line 0 [1;1;1;1] []     [   -1;    0;    0;     0;    3;    0;    0;    0;   -3;    0;    0;    1;    0]%R;
  line 0 [1;1] [[1;1]]    [ -1/4;    0;  1/4;     0;  3/4; -1/2; -1/4;    0; -1/2;  1/2;    0;    0;    0]%R;
  line 0 [1] [[1;1;1]]    [ -1/6;    0;  1/6;     0;  1/2;    0; -1/2;    0; -1/2;  1/2;    0;    0;    0]%R;
  line 0 [] [[1;1];[1;1]] [-1/32; 1/32; 1/16; -1/16;  1/8; -1/4; -1/8;  1/4; -1/8;  3/8; -1/4;    0;    0]%R;
  line 0 [] [[1;1;1;1]]   [ -1/8;  1/8;    0;     0;  1/2; -1/2;    0;    0; -3/4;  3/4;    0;  1/2; -1/2]%R;
  line 1 [1;1;2] []       [    0;    0;    0;     0;   -3;    0;    0;    0;    6;    0;    0;   -3;    0]%R;
  line 1 [1;1] [[2]]      [    0;    0;    0;     0; -1/2;  1/2;    0;    0;  1/2; -1/2;    0;    0;    0]%R;
  line 1 [2] [[1;1]]      [    0;    0;    0;     0; -1/4;    0;  1/4;    0;  1/2; -1/2;    0;    0;    0]%R;
  line 1 [] [[1;1];[2]]   [    0;    0;    0;     0; -1/8;  1/4;  1/8; -1/4;  1/4; -3/4;  1/2;    0;    0]%R;
  line 1 [1] [[1;2]]      [    0;    0;    0;     0; -1/2;    0;  1/2;    0;    1;   -1;    0;    0;    0]%R;
  line 1 [] [[1;1;2]]     [    0;    0;    0;     0; -1/2;  1/2;    0;    0;  3/2; -3/2;    0; -3/2;  3/2]%R;
  line 2 [2;2] []         [    0;    0;    0;     0;    0;    0;    0;    0;   -1;    0;    0;    1;    0]%R;
  line 2 [2] [[2]]        [    0;    0;    0;     0;    0;    0;    0;    0; -1/2;  1/2;    0;    0;    0]%R;
  line 2 [] [[2];[2]]     [    0;    0;    0;     0;    0;    0;    0;    0; -1/8;  3/8; -1/4;    0;    0]%R;
  line 2 [] [[2;2]]       [    0;    0;    0;     0;    0;    0;    0;    0; -1/4;  1/4;    0;  1/2; -1/2]%R;
  line 2 [1;3] []         [    0;    0;    0;     0;    0;    0;    0;    0;   -2;    0;    0;    2;    0]%R;
  line 2 [1] [[3]]        [    0;    0;    0;     0;    0;    0;    0;    0; -1/2;  1/2;    0;    0;    0]%R;
  line 2 [] [[1;3]]       [    0;    0;    0;     0;    0;    0;    0;    0; -1/2;  1/2;    0;    1;   -1]%R].

End Tables.

(** ** Appendix A *)

(** (A.2) *)
Definition Omega (v : nat) (rho : R) (lambda : vec) (k l : nat) : R :=
  let a := alpha v rho lambda in (a [k; l] / a [] - a [k] * a [l] / a [] ^ 2) / 2.
Definition J (v : nat) (rho : R) (lambda : vec) (k l : nat) : R :=
  lambda l / lambda k * Omega v rho lambda k l.

Definition positive_definite (v : nat) (A : nat -> nat -> R) : Prop :=
  forall d, ~ same v d (fun _ => 0) -> 0 < \sum_(k < v) \sum_(l < v) d k * A k l * d l.

(** Every eigenvalue a + ib of A, with an eigenvector x + iy, is real and positive. *)
Definition positive_spectrum (v : nat) (A : nat -> nat -> R) : Prop :=
  forall a b x y, ~ same v x (fun _ => 0) \/ ~ same v y (fun _ => 0) ->
  (forall k, (k < v)%nat -> \sum_(l < v) A k l * x l = a * x k - b * y k) ->
  (forall k, (k < v)%nat -> \sum_(l < v) A k l * y l = b * x k + a * y k) -> b = 0 /\ 0 < a.

(** ** Appendix B *)

Definition ascending (v : nat) (x : vec) : Prop := forall k l, (k <= l < v)%nat -> x k <= x l.
Definition permutation (v : nat) (sigma : nat -> nat) : Prop :=
  forall i, (i < v)%nat -> (sigma i < v)%nat /\ forall j, (j < v)%nat -> sigma i = sigma j -> i = j.

(** (B.3): λ with every later entry set to λₖ, and νₖ. *)
Definition levelled (k : nat) (lambda : vec) : vec := fun i => lambda (min i k).
Definition sum_from (k v : nat) (x : vec) : R := \sum_(i < v - k) x (k + i)%nat.
Definition nu (v : nat) (rho : R) (k : nat) (lambda : vec) : R :=
  sum_from k v (tau v rho (levelled k lambda)).

(** (B.11) and (B.12): the cusps, and their convex hull. Axes count from 0, so v - k here is the
    paper's v - k + 1. *)
Definition cusp (v : nat) (rho : R) (k : nat) : vec :=
  fun i => if k <=? i then rho / (INR (v - k) + 2) else 0.
Definition hull (v : nat) (rho : R) (mu : vec) : Prop :=
  exists a, (forall k, (k < v)%nat -> 0 <= a k) /\ Sum v a = 1 /\
            same v mu (fun i => \sum_(k < v) a k * cusp v rho k i).

(** d is the distance from x to the nearest point of the region. *)
Definition distance (v : nat) (x y : vec) : R := sqrt (norm2 v (fun i => x i - y i)).
Definition is_distance (v : nat) (x : vec) (region : vec -> Prop) (d : R) : Prop :=
  (exists p, region p /\ distance v x p = d) /\ forall q, region q -> d <= distance v x q.
