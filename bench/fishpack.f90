! Times one routine of a compiled FISHPACK 4, on the problem that calls.mjs gives to ours, and prints the seconds for a call.
! Usage: fishpack ROUTINE N. The data are restored before each call, and the restoring is timed too.
program race
  implicit none
  character(16) :: routine, text
  integer :: n, length, calls, round, j, ierror
  real(8) :: best, pertrb
  real(8), allocatable :: given(:), f(:), u(:), w(:), bd(:), faces(:), b(:)
  complex(8), allocatable :: za(:), zb(:), zc(:)
  external :: coefficients

  call get_command_argument(1, routine)
  call get_command_argument(2, text)
  read (text, *) n
  select case (routine)
  case ('rfftf'); length = n
  case ('cfftf'); length = 2*n
  case ('cmgnbn', 'cblktr'); length = 2*n*n
  case ('blktri'); length = n*n
  case ('hw3crt'); length = (n + 1)**3
  case default; length = (n + 1)**2
  end select
  allocate (given(length), f(length), u(length), w(200*n + 5000), bd(n + 1))
  call random_number(given)
  u = 0
  bd = 0
  ierror = 0
  faces = [(1 + dble(j)/n, j = 0, n)]
  b = -faces(:n) - faces(2:)
  za = faces(:n)
  zc = faces(2:)
  zb = b - (0d0, 0.5d0)
  if (routine == 'cmgnbn') za(1) = 0
  if (routine == 'cmgnbn') zc(n) = 0

  call solve(0)
  calls = 1
  do while (seconds() < 0.01d0)
    calls = 2*calls
  end do
  best = huge(best)
  do round = 1, 3
    best = min(best, seconds()/calls)
  end do
  if (ierror /= 0) error stop 'the routine gave an error code'
  print '(es14.6)', best

contains

  real(8) function seconds()
    integer(8) :: start, finish, rate
    integer :: k
    call system_clock(start, rate)
    do k = 1, calls
      call solve(1)
    end do
    call system_clock(finish)
    seconds = dble(finish - start)/rate
  end function

  ! With `again` = 0 it sets up, in the routines that do so apart.
  subroutine solve(again)
    integer, intent(in) :: again
    f = given
    select case (routine)
    case ('rfftf')
      if (again == 0) call rffti(n, w)
      call rfftf(n, f, w)
    case ('cfftf')
      if (again == 0) call cffti(n, w)
      call cfftf(n, f, w)
    case ('hwscrt')
      call hwscrt(0d0, 1d0, n, 1, bd, bd, 0d0, 1d0, n, 1, bd, bd, 0d0, f, n + 1, pertrb, ierror, w)
    case ('hstcrt')
      call hstcrt(0d0, 1d0, n, 1, bd, bd, 0d0, 1d0, n, 1, bd, bd, 0d0, f, n + 1, pertrb, ierror, w)
    case ('hwsplr')
      call hwsplr(1d0, 2d0, n, 1, bd, bd, 0d0, 1d0, n, 0, bd, bd, 0d0, f, n + 1, pertrb, ierror, w)
    case ('hw3crt')
      call hw3crt(0d0, 1d0, n, 1, bd, bd, 0d0, 1d0, n, 1, bd, bd, 0d0, 1d0, n, 1, bd, bd, 0d0, n + 1, n + 1, f, &
                  pertrb, ierror, w)
    case ('blktri')
      call blktri(again, 1, n, faces, b, faces(2), 1, n, faces, b, faces(2), n, f, ierror, w)
    case ('sepeli')
      if (again == 0) w(1) = size(w)
      call sepeli(again, 2, 0d0, 1d0, n, 1, bd, 0d0, bd, 0d0, 0d0, 1d0, n, 1, bd, 0d0, bd, 0d0, &
                  coefficients, coefficients, f, u, n + 1, w, pertrb, ierror)
    case ('sepx4')
      w(1) = size(w)
      call sepx4(2, 0d0, 1d0, n, 1, bd, 0d0, bd, 0d0, 0d0, 1d0, n, 1, bd, bd, coefficients, f, u, n + 1, w, pertrb, ierror)
    case ('cmgnbn')
      call cmgnbn(1, n, 1, n, za, zb, zc, n, f, ierror, w)
    case ('cblktr')
      call cblktr(again, 1, n, faces, b, faces(2), 1, n, za, zb, zc, n, f, ierror, w)
    case default
      error stop 'no such routine'
    end select
  end subroutine
end program

subroutine coefficients(x, a, b, c)
  real(8) :: x, a, b, c
  a = 1 + x
  b = x
  c = -x
end subroutine
